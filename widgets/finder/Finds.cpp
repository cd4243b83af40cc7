#include "widgets/finder/Finds.h"

#include "model/network/Terminal.h"
#include "model/network/calls/Calls.h"
#include "widgets/alarms/Marks.h"
#include "widgets/routing/RouteWords.h"
#include "widgets/shell/Context.h"
#include "widgets/shell/UnitSummary.h"
#include "widgets/theme/Icons.h"

#include <QAction>
#include <QMenu>
#include <QPointer>
#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace signalbox::widgets {
namespace {

constexpr std::size_t mostFinds = 100;

QString plainLetters(const QString& text)
{
    return text.normalized(QString::NormalizationForm_KD).toCaseFolded().removeIf([](QChar letter) {
        return letter.isMark();
    });
}

/// Sorts what matches by how well its own title does.
class FindRanking {
public:
    explicit FindRanking(const QString& text)
        : m_phrase(plainLetters(text).simplified()), m_words(m_phrase.split(' '))
    {
    }

    /// `around` is what else it goes by. `make` is called only for a match.
    void offer(const QString& title, const QString& around, const std::function<Find()>& make)
    {
        const QString own = plainLetters(title);
        const auto hasAll = [this](const QString& text) {
            return std::ranges::all_of(m_words, [&](const QString& word) { return text.contains(word); });
        };
        if (!hasAll(own + '\n' + plainLetters(around)))
            return;
        auto& rank = m_ranks.at(own == m_phrase ? 0 : own.startsWith(m_phrase) ? 1 : hasAll(own) ? 2 : 3);
        if (rank.size() < mostFinds)
            rank.push_back(make());
    }

    std::vector<Find> best()
    {
        std::vector<Find> finds;
        for (auto& rank : m_ranks)
            std::ranges::move(rank, std::back_inserter(finds));
        finds.resize(std::min(finds.size(), mostFinds));
        std::ranges::stable_partition(finds, [](const Find& find) { return static_cast<bool>(find.open); });
        return finds;
    }

private:
    QString m_phrase;
    QStringList m_words;
    std::array<std::vector<Find>, 4> m_ranks;
};

QString withoutMnemonic(QString caption)
{
    static const QRegularExpression mnemonic("&(.)");
    return caption.replace(mnemonic, "\\1");
}

void offerCommands(FindRanking& ranking, const QList<QAction*>& actions, const QString& path)
{
    for (QAction* action : actions) {
        const QString title = withoutMnemonic(action->text());
        if (action->isSeparator() || !action->isVisible() || title.isEmpty())
            continue;
        if (const auto* menu = action->menu<QMenu*>()) {
            offerCommands(ranking, menu->actions(), path.isEmpty() ? title : path + " / " + title);
            continue;
        }
        ranking.offer(title, path, [&] {
            const QString keys = action->shortcut().toString(QKeySequence::NativeText);
            Find find{"actions/right", title, keys.isEmpty() ? path : path + " · " + keys};
            if (action->isEnabled())
                find.open = [action = QPointer(action)] {
                    if (action)
                        action->trigger();
                };
            else
                find.detail = Finds::tr("%1 · not available now").arg(path);
            return find;
        });
    }
}

} // namespace

std::vector<Find> Finds::search(const QString& text, Context& context, const QList<QAction*>& menus)
{
    if (text.trimmed().isEmpty())
        return {};
    FindRanking ranking(text);
    network::Terminal& terminal = context.terminal();
    const auto opening = [&context](network::BlockRef place) {
        return [&context, place] { Marks::goTo(context, place); };
    };
    for (const network::Unit* unit : terminal.units()) {
        const QString about =
            QStringList{unit->location(), UnitSummary::productOf(*unit), unit->address()}.join('\n');
        ranking.offer(unit->name(), about, [&] {
            return Find{UnitSummary::iconOf(*unit), unit->name(),
                        unit->location().isEmpty() ? unit->address() : unit->location(),
                        opening({unit->id()})};
        });
    }
    offerCommands(ranking, menus, {});
    for (const network::Unit* unit : terminal.units()) {
        const QString unitName = unit->name();
        for (const auto& [id, block] : unit->structure().blocks) {
            ranking.offer(terminal.annotations().blockName(*unit, id), unitName, [&] {
                return Find{block.direction == standard::Direction::Output ? "blocks/output"
                                                                           : theme::iconName(block.kind),
                            distinctBlockName(terminal, *unit, id), unitName, opening({unit->id(), id})};
            });
        }
    }
    for (const network::Call& call : terminal.calls().list()) {
        const QString ends = callInWords(terminal, call);
        const QString service = call.options.service.value_or(tr("Call"));
        ranking.offer(service, tr("Call") + '\n' + ends, [&] {
            return Find{"views/routing", service, ends,
                        [&context, destination = call.destination, id = call.id] {
                            context.selectCall(destination, id);
                            emit context.viewRequested("map");
                        }};
        });
    }
    return ranking.best();
}

} // namespace signalbox::widgets
