#pragma once

#include <atomic>
#include <memory>
#include <thread>

namespace signalbox::audio {

/// A value that one thread replaces and real-time threads read. Readers never wait, allocate or free.
template <typename T>
class Published {
public:
    /// Waits for those who are reading the old value, and then frees it.
    void replace(T value)
    {
        auto next = std::make_unique<const T>(std::move(value));
        m_current = next.get();
        while (m_readers != 0)
            std::this_thread::yield();
        m_owned = std::move(next);
    }
    /// For the thread that replaces it.
    const T& value() const { return *m_owned; }

    void read(const auto& use) const
    {
        ++m_readers;
        use(*m_current.load());
        --m_readers;
    }

private:
    std::unique_ptr<const T> m_owned = std::make_unique<const T>();
    std::atomic<const T*> m_current{m_owned.get()};
    mutable std::atomic<int> m_readers{0};
};

} // namespace signalbox::audio
