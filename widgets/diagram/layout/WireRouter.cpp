#include "widgets/diagram/layout/WireRouter.h"

#include "widgets/theme/Theme.h"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <numeric>
#include <optional>
#include <set>
#include <tuple>

namespace signalbox::widgets {
namespace {

constexpr int trackPitch = theme::grid;
constexpr int pinStub = 2 * theme::grid;

/// Room that a wire may not enter: a card and a margin, as open intervals.
struct KeepOut {
    int left, top, right, bottom;

    bool meets(QPoint a, QPoint b) const
    {
        return std::max(a.x(), b.x()) > left && std::min(a.x(), b.x()) < right &&
               std::max(a.y(), b.y()) > top && std::min(a.y(), b.y()) < bottom;
    }
};

/// The stretches of each row and column that wires already use.
class TrackBook {
public:
    void book(const QPolygon& path)
    {
        for (qsizetype corner = 1; corner < path.size(); ++corner) {
            const auto [line, stretch] = describe(path[corner - 1], path[corner], path.front());
            m_lines[line].push_back(stretch);
        }
    }

    bool isFree(QPoint a, QPoint b, QPoint source) const
    {
        const auto [line, wanted] = describe(a, b, source);
        const auto booked = m_lines.find(line);
        if (a == b || booked == m_lines.end())
            return true;
        for (const Stretch& other : booked->second)
            if (other.low <= wanted.high && wanted.low <= other.high && other.source != source)
                return false;
        return true;
    }

private:
    using Line = std::pair<bool, int>;
    struct Stretch {
        int low, high;
        QPoint source;
    };

    static std::pair<Line, Stretch> describe(QPoint a, QPoint b, QPoint source)
    {
        if (a.y() == b.y())
            return {{true, a.y()}, {std::min(a.x(), b.x()), std::max(a.x(), b.x()), source}};
        return {{false, a.x()}, {std::min(a.y(), b.y()), std::max(a.y(), b.y()), source}};
    }

    std::map<Line, std::vector<Stretch>> m_lines;
};

/// Finds a way for one wire, trying the plainest shapes first. It runs between the ends of the pins' stubs.
class WayFinder {
public:
    WayFinder(const std::vector<KeepOut>& cards, WireEnds wire, int reach)
        : m_source(wire.from),
          m_start(wire.from + QPoint(pinStub, 0)),
          m_end(wire.to - QPoint(pinStub, 0)),
          m_window{std::min(m_start.x(), m_end.x()) - reach, std::min(m_start.y(), m_end.y()) - reach,
                   std::max(m_start.x(), m_end.x()) + reach, std::max(m_start.y(), m_end.y()) + reach}
    {
        for (const KeepOut& card : cards)
            if (card.meets({m_window.left, m_window.top}, {m_window.right, m_window.bottom}))
                m_cards.push_back(card);
    }

    std::optional<QPolygon> plainWay(const TrackBook* tracks) const
    {
        const auto way = dogLeg(tracks);
        return way ? way : bypass(tracks);
    }

    /// A search over the lines that the edges of cards lie on, which finds a way if the window holds one.
    std::optional<QPolygon> mazeWay() const
    {
        std::set<int> columns{m_start.x(), m_end.x()};
        std::set<int> rows{m_start.y(), m_end.y()};
        for (const KeepOut& card : m_cards) {
            columns.insert({std::max(card.left, m_window.left), std::min(card.right, m_window.right)});
            rows.insert({std::max(card.top, m_window.top), std::min(card.bottom, m_window.bottom)});
        }
        using Spot = std::pair<int, int>;
        std::map<Spot, QPoint> cameFrom{{{m_start.x(), m_start.y()}, m_start}};
        std::set<std::tuple<int, int, int>> waiting{{0, m_start.x(), m_start.y()}};
        while (!waiting.empty() && !cameFrom.contains({m_end.x(), m_end.y()})) {
            const auto [estimate, x, y] = waiting.extract(waiting.begin()).value();
            const QPoint here(x, y);
            for (const QPoint next : {QPoint(step(columns, x, 1), y), QPoint(step(columns, x, -1), y),
                                      QPoint(x, step(rows, y, 1)), QPoint(x, step(rows, y, -1))}) {
                if (!cameFrom.contains({next.x(), next.y()}) && isOpen(here, next, nullptr)) {
                    cameFrom[{next.x(), next.y()}] = here;
                    waiting.emplace((m_end - next).manhattanLength(), next.x(), next.y());
                }
            }
        }
        if (!cameFrom.contains({m_end.x(), m_end.y()}))
            return std::nullopt;
        QPolygon way{m_end};
        while (way.front() != m_start)
            way.prepend(cameFrom.at({way.front().x(), way.front().y()}));
        return way;
    }

    bool endsAreOpen() const { return isOpen(m_start, m_start, nullptr) && isOpen(m_end, m_end, nullptr); }
    QPolygon blindWay() const { return {m_start, QPoint(m_start.x(), m_end.y()), m_end}; }

private:
    static int step(const std::set<int>& lines, int from, int direction)
    {
        const auto line = lines.find(from);
        if (from == (direction > 0 ? *lines.rbegin() : *lines.begin()))
            return from;
        return *std::next(line, direction);
    }

    bool isOpen(QPoint a, QPoint b, const TrackBook* tracks) const
    {
        return (!tracks || tracks->isFree(a, b, m_source)) &&
               std::ranges::none_of(m_cards, [&](const KeepOut& card) { return card.meets(a, b); });
    }

    std::optional<QPolygon> dogLeg(const TrackBook* tracks) const
    {
        const auto turningAt = [&](int x) -> std::optional<QPolygon> {
            const QPoint first(x, m_start.y());
            const QPoint second(x, m_end.y());
            if (x >= m_start.x() && isOpen(first, second, tracks) && isOpen(m_start, first, tracks) &&
                isOpen(second, m_end, tracks))
                return QPolygon{m_start, first, second, m_end};
            return std::nullopt;
        };
        // The last track is kept back for a wire that can turn nowhere else.
        for (int x = m_end.x() - trackPitch; x >= m_start.x(); x -= trackPitch)
            if (auto way = turningAt(x))
                return way;
        return turningAt(m_end.x());
    }

    /// The column, near a pin, in which a wire can climb to `row`.
    std::optional<int> riser(QPoint pin, int direction, int row, const TrackBook* tracks) const
    {
        for (int x = pin.x(); x > m_window.left && x < m_window.right; x += direction * trackPitch) {
            if (!isOpen(pin, {x, pin.y()}, tracks))
                break;
            if (isOpen({x, pin.y()}, {x, row}, tracks))
                return x;
        }
        return std::nullopt;
    }

    std::optional<QPolygon> bypass(const TrackBook* tracks) const
    {
        std::vector<int> rows;
        for (int row = m_start.y() - (m_start.y() - m_window.top) / trackPitch * trackPitch;
             row < m_window.bottom; row += trackPitch)
            rows.push_back(row);
        std::ranges::stable_sort(
            rows, {}, [&](int row) { return std::abs(row - m_start.y()) + std::abs(row - m_end.y()); });
        for (const int row : rows) {
            if (!isOpen({m_start.x(), row}, {m_end.x(), row}, nullptr))
                continue;
            const auto out = riser(m_start, 1, row, tracks);
            const auto in = out ? riser(m_end, -1, row, tracks) : std::nullopt;
            if (in && *in != *out && isOpen({*out, row}, {*in, row}, tracks))
                return QPolygon{m_start,    {*out, m_start.y()}, {*out, row},
                                {*in, row}, {*in, m_end.y()},    m_end};
        }
        return std::nullopt;
    }

    QPoint m_source;
    QPoint m_start;
    QPoint m_end;
    KeepOut m_window;
    std::vector<KeepOut> m_cards;
};

QPolygon wayFor(const std::vector<KeepOut>& cards, WireEnds wire, const TrackBook& tracks)
{
    constexpr int nearby = 256;
    constexpr int anywhere = 1 << 24;
    const WayFinder finder(cards, wire, nearby);
    if (!finder.endsAreOpen())
        return finder.blindWay();
    auto way = finder.plainWay(&tracks);
    if (!way)
        way = finder.plainWay(nullptr);
    if (!way)
        way = finder.mazeWay();
    if (!way)
        way = WayFinder(cards, wire, anywhere).mazeWay();
    return way.value_or(finder.blindWay());
}

QPolygon cornersOnly(const QPolygon& way)
{
    QPolygon corners;
    for (const QPoint point : way) {
        if (const qsizetype count = corners.size(); count >= 2) {
            const QPoint a = corners[count - 2];
            const QPoint b = corners[count - 1];
            if ((a.x() == b.x() && b.x() == point.x()) || (a.y() == b.y() && b.y() == point.y()))
                corners.removeLast();
        }
        if (corners.isEmpty() || corners.back() != point)
            corners.append(point);
    }
    return corners;
}

/// Wires take the free track nearest their input, so this order is what keeps a fan from crossing itself.
std::vector<std::size_t> routingOrder(const std::vector<WireEnds>& wires)
{
    std::vector<std::size_t> byFan(wires.size());
    std::iota(byFan.begin(), byFan.end(), 0);
    std::ranges::stable_sort(byFan, {}, [&](std::size_t index) {
        const auto& [from, to] = wires[index];
        return std::tuple(from.y() != to.y(), to.y() > from.y(), to.y() > from.y() ? to.y() : -to.y());
    });

    // A wire that arrives on the row by which another leaves must turn later, so it chooses first.
    std::multimap<int, std::size_t> arrivals;
    for (const std::size_t index : byFan)
        arrivals.emplace(wires[index].to.y(), index);
    std::vector<std::size_t> order;
    std::vector<bool> seen(wires.size());
    const auto visit = [&](const auto& self, std::size_t index) -> void {
        if (seen[index])
            return;
        seen[index] = true;
        for (auto [other, end] = arrivals.equal_range(wires[index].from.y()); other != end; ++other)
            if (wires[other->second].to.x() == wires[index].to.x())
                self(self, other->second);
        order.push_back(index);
    };
    for (const std::size_t index : byFan)
        visit(visit, index);
    return order;
}

} // namespace

std::vector<QPolygon> routeWires(const std::vector<QRect>& cards, const std::vector<WireEnds>& wires)
{
    std::vector<KeepOut> keepOuts;
    keepOuts.reserve(cards.size());
    for (const QRect& card : cards)
        keepOuts.push_back({card.x() - pinStub, card.y() - trackPitch, card.x() + card.width() + pinStub,
                            card.y() + card.height() + trackPitch});

    TrackBook tracks;
    std::vector<QPolygon> paths(wires.size());
    for (const std::size_t index : routingOrder(wires)) {
        QPolygon way = wayFor(keepOuts, wires[index], tracks);
        way.prepend(wires[index].from);
        way.append(wires[index].to);
        paths[index] = cornersOnly(way);
        tracks.book(paths[index]);
    }
    return paths;
}

} // namespace signalbox::widgets
