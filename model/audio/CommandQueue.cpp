#include "model/audio/CommandQueue.h"

namespace signalbox::audio {

CommandQueue::CommandQueue() : m_entries(1), m_lastRun(&m_entries.front()) {}

void CommandQueue::push(Tick due, std::function<void()> command)
{
    Entry& previous = m_entries.back();
    Entry& entry = m_entries.emplace_back();
    entry.due = due;
    entry.command = std::move(command);
    previous.next.store(&entry, std::memory_order_release);
}

void CommandQueue::collect()
{
    Entry* const lastRun = m_lastRun.load(std::memory_order_acquire);
    while (&m_entries.front() != lastRun)
        m_entries.pop_front();
    lastRun->command = nullptr;
}

void CommandQueue::runUpTo(Tick tick)
{
    Entry* entry = m_lastRun.load(std::memory_order_relaxed)->next.load(std::memory_order_acquire);
    while (entry && entry->due <= tick) {
        entry->command();
        m_lastRun.store(entry, std::memory_order_release);
        entry = entry->next.load(std::memory_order_acquire);
    }
}

} // namespace signalbox::audio
