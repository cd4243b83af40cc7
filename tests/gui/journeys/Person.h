#pragma once

#include "tests/gui/OpenWindow.h"

namespace signalbox::test {

/// Somebody at the start screen with a mouse and a keyboard. Events enter by the window, as a desktop's do,
/// and only what is on screen and enabled can be used. What does not appear within a minute of the manual
/// clock ends the test.
class Person {
public:
    Person();

    /// A button, tab or field, by its text or its accessible name.
    void click(const QString& name);
    /// An item of a list or a table, by the whole text of one of its cells.
    void clickItem(const QString& list, const QString& text);
    /// Opens a drop-down list, and clicks an entry.
    void choose(const QString& box, const QString& entry);
    void chooseFromMenu(const QString& menu, const QString& entry);
    /// Opens the first thing that the search finds.
    void searchFor(const QString& words);
    void type(const QString& text);
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void wait(Duration span) { m_open.clock.advance(span); }

    /// Waits until a label, a button or a cell on screen has this in it.
    [[nodiscard]] bool sees(const QString& text);
    bool hasAlarms() const;
    /// Saves the screen for the manual, if SIGNALBOX_PICTURES names a folder.
    void takePicture(const QString& name) const;

    reference::Plant& plant() const { return *m_open.plant; }
    /// From the unit itself, not from the terminal's picture of it.
    standard::ObjectStore heldBy(const QString& unitName) const;

private:
    struct Spot {
        QWidget* widget;
        QPoint point;
    };
    using Look = std::function<std::optional<Spot>(QWidget&)>;

    std::optional<Spot> find(const Look& look);
    void clickWhat(const QString& description, const Look& look);
    void pause();

    OpenWindow m_open;
};

} // namespace signalbox::test
