#pragma once

#include <QFontMetrics>
#include <QStringList>

namespace signalbox::widgets {

/// A name in one or two lines of a narrow column. What still does not fit goes from the middle of a line,
/// because names tend to differ at their ends.
inline QStringList onTwoLines(const QString& name, const QFontMetrics& metrics, int width)
{
    const QString text = name.simplified();
    if (metrics.horizontalAdvance(text) <= width || !text.contains(' '))
        return {metrics.elidedText(text, Qt::ElideMiddle, width + 1)};
    qsizetype split = text.indexOf(' ');
    for (qsizetype next = text.indexOf(' ', split + 1);
         next > 0 && metrics.horizontalAdvance(text.left(next)) <= width; next = text.indexOf(' ', next + 1))
        split = next;
    return {metrics.elidedText(text.left(split), Qt::ElideMiddle, width + 1),
            metrics.elidedText(text.mid(split + 1), Qt::ElideMiddle, width + 1)};
}

} // namespace signalbox::widgets
