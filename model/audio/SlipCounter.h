#pragma once

#include <atomic>
#include <cstdint>

namespace signalbox::audio {

/// Counts samples that were made up or thrown away, from the audio thread to one reader.
struct SlipCounter {
    std::atomic<std::int64_t> inserted{0};
    std::atomic<std::int64_t> dropped{0};
};

} // namespace signalbox::audio
