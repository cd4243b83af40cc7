#pragma once

#include "tests/bench/Report.h"

/// Each measures some lines of docs/performance.md, which gives the methods.
namespace signalbox::bench {

void measureCrawl(Report& report);
void measureLargeCrawl(Report& report);
void measureWatching(Report& report);
void measureMeters(Report& report);
void measureViews(Report& report);
void measureEventLoop(Report& report);
void measureFader(Report& report);
void measureLaunch(Report& report);
void measureCrosspoint(Report& report);
void measureTrunks(Report& report);

} // namespace signalbox::bench
