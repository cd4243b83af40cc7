#pragma once

#include <QDialog>

namespace signalbox::widgets {

/// The keys and gestures that no menu shows.
class KeyGuide final : public QDialog {
    Q_OBJECT

public:
    static void showOver(QWidget& window);

private:
    explicit KeyGuide(QWidget& window);
};

} // namespace signalbox::widgets
