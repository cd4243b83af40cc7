#include "model/audio/Vectors.h"

namespace signalbox::audio {

#if defined(__x86_64__) && defined(__GNUC__)

namespace {

SIGNALBOX_WITH_AVX void zeroUpperHalves()
{
    __builtin_ia32_vzeroupper();
}

} // namespace

bool hasAvx()
{
    return __builtin_cpu_supports("avx");
}

void clearWideRegisters()
{
    if (hasAvx())
        zeroUpperHalves();
}

#else

bool hasAvx()
{
    return false;
}

void clearWideRegisters() {}

#endif

} // namespace signalbox::audio
