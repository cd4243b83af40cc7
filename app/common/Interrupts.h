#pragma once

#include <csignal>
#include <initializer_list>

/// Lets a program finish what it has begun on a unit before it ends.
namespace signalbox::app {

/// From now on these signals only set isInterrupted(). The same signal again ends the program at once.
void catchInterrupts(std::initializer_list<int> numbers = {SIGINT, SIGTERM});
/// A signal handler cannot wake the event loop, so this has to be polled.
bool isInterrupted();

} // namespace signalbox::app
