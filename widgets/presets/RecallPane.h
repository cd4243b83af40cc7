#pragma once

#include <QWidget>

#include <memory>

class QPushButton;

namespace signalbox::site {
class Recall;
}

namespace signalbox::widgets {

class Context;
class DifferenceTable;
class Label;
class Note;
class PresetShelf;
class SteadyTable;

/// For one preset, what a recall would send, and then what it did.
class RecallPane final : public QWidget {
    Q_OBJECT

public:
    RecallPane(Context& context, const PresetShelf& shelf);
    ~RecallPane() override;

    /// Empty for none. A recall that is under way stays on screen.
    void choose(const QString& name);
    /// Keeps the results of a recall on screen.
    void refresh(const QString& name);

signals:
    void began();
    void progressed();

private:
    void layOut();
    void moveOn();
    bool isRecalling() const;
    void showComparison();
    void showRecall();
    void recall();
    void resizeEvent(QResizeEvent* event) override;

    Context& m_context;
    const PresetShelf& m_shelf;
    QString m_name;
    DifferenceTable* m_differences;
    SteadyTable* m_table;
    Label* m_heading;
    Note* m_summary;
    Note* m_flags;
    QPushButton* m_compare;
    QPushButton* m_recallButton;
    /// The latest one. Its results stay on screen until the person moves on.
    std::unique_ptr<site::Recall> m_recall;
};

} // namespace signalbox::widgets
