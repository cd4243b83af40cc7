#pragma once

#include <QColor>
#include <QString>

#include <vector>

class QWidget;

namespace signalbox::test {

/// One piece of text or one shape, as it was painted.
struct Ink {
    /// With its opacity.
    QColor colour;
    /// What had been painted there before it.
    QColor paper;
    /// Empty for a shape.
    QString text;
    QPoint where;

    double contrast() const;
};

/// The contrast ratio of WCAG 2.1, of a colour that may be translucent on one that is not.
double contrastOf(const QColor& ink, const QColor& paper);

/// Has the widget and its children paint themselves, and notes each stroke, fill and run of text. What they
/// copy from a pixmap counts only as paper.
std::vector<Ink> recordInks(QWidget& widget);

} // namespace signalbox::test
