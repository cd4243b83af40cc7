#pragma once

#include "snmp/Result.h"

#include <QUndoCommand>

#include <functional>
#include <memory>

namespace signalbox::widgets {

/// Something a person did. Taking it back is a real write that can be refused, so History calls replay(), and
/// moves the stack only once that has succeeded.
class Step : public QUndoCommand {
public:
    enum class Way { Back, Forward };
    using Done = std::function<void(const Result<void>&)>;

    /// Reads afresh whatever replaying would overwrite.
    virtual void refresh(const std::function<void()>& done) const { done(); }
    /// What a person should know before it is replayed, such as that someone else has changed it since.
    virtual QString warning(Way) const { return {}; }
    virtual void replay(Way way, const Done& done) const = 0;

protected:
    /// A handler for `count` parts, which calls `done` after the last, with the first failure.
    static Done afterAll(std::size_t count, Done done)
    {
        const auto tally = std::make_shared<std::pair<std::size_t, Result<void>>>(count, Result<void>());
        return [tally, done = std::move(done)](const Result<void>& part) {
            if (tally->second)
                tally->second = part;
            if (--tally->first == 0)
                done(tally->second);
        };
    }
};

} // namespace signalbox::widgets
