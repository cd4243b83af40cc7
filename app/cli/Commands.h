#pragma once

#include <memory>

namespace signalbox::app {

class Command;

std::unique_ptr<Command> makeCrawlCommand();
std::unique_ptr<Command> makeGetCommand();
std::unique_ptr<Command> makeSetCommand();
std::unique_ptr<Command> makeWatchCommand();
std::unique_ptr<Command> makePresetCommand();
std::unique_ptr<Command> makeCheckCommand();
std::unique_ptr<Command> makeServeCommand();
std::unique_ptr<Command> makeTakeCommand();
std::unique_ptr<Command> makeClearCommand();
std::unique_ptr<Command> makeCallsCommand();
std::unique_ptr<Command> makeTraceCommand();
std::unique_ptr<Command> makeNamesCommand();
std::unique_ptr<Command> makeDrainCommand();
std::unique_ptr<Command> makeLoopbackCommand();
std::unique_ptr<Command> makeAnalyseCommand();
std::unique_ptr<Command> makeDecodeCommand();
std::unique_ptr<Command> makeMibsCommand();

} // namespace signalbox::app
