#pragma once

#include <QString>

#include <tl/expected.hpp>

namespace signalbox {

/// A value, or one translated sentence that says why there is none.
template <typename T>
using Result = tl::expected<T, QString>;

inline tl::unexpected<QString> failure(QString reason)
{
    return tl::unexpected<QString>(std::move(reason));
}

} // namespace signalbox
