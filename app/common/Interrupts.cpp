#include "app/common/Interrupts.h"

#include <atomic>

namespace signalbox::app {
namespace {

std::atomic<bool> interrupted = false;

void noteInterrupt(int number)
{
    interrupted = true;
    std::signal(number, SIG_DFL);
}

} // namespace

void catchInterrupts(std::initializer_list<int> numbers)
{
    for (const int number : numbers)
        std::signal(number, noteInterrupt);
#ifdef SIGBREAK
    // Ctrl+Break is the one request to stop that a program on Windows can send to another alone.
    std::signal(SIGBREAK, noteInterrupt);
#endif
}

bool isInterrupted()
{
    return interrupted;
}

} // namespace signalbox::app
