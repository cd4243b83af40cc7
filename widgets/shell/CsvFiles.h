#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace signalbox::widgets {

/// Each returns at once, and calls back only if a file is chosen.
void chooseCsvToOpen(QWidget& parent, const QString& title,
                     const std::function<void(const QString&)>& chosen);
void chooseCsvToSave(QWidget& parent, const QString& title, const QString& suggestion,
                     const std::function<void(const QString&)>& chosen);

} // namespace signalbox::widgets
