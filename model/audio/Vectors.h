#pragma once

// The program is built for any processor, and chooses wider vectors as it runs.
#if defined(__x86_64__) && defined(__GNUC__)
#define SIGNALBOX_WITH_AVX [[gnu::target("avx"), gnu::flatten]]
#else
#define SIGNALBOX_WITH_AVX
#endif

namespace signalbox::audio {

/// Whether a function that is marked SIGNALBOX_WITH_AVX may be called.
bool hasAvx();

/// Qt 6.4's string hash leaves the upper halves of the AVX registers in use, and a new thread inherits that.
/// Until they are cleared, plain vector code runs at less than half its speed.
void clearWideRegisters();

} // namespace signalbox::audio
