#pragma once

#include <QByteArray>
#include <QString>

#include <compare>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace signalbox::snmp {

/// An object identifier, or a run of arcs such as a table index. Ordered as SNMP walks are.
class Oid {
public:
    using Arc = std::uint32_t;
    static constexpr std::size_t maxLength = 128; // RFC 2578, 3.5

    Oid() = default;
    Oid(std::initializer_list<Arc> arcs) : m_arcs(arcs.begin(), arcs.end()) {}
    explicit Oid(std::span<const Arc> arcs) : m_arcs(arcs.begin(), arcs.end()) {}

    /// Dotted decimal, with or without a leading dot. Empty text is the empty OID.
    static std::optional<Oid> parse(QStringView text);
    QString toString() const;
    void appendDotted(std::string& text) const;

    /// Whether BER can carry it: two or more arcs, of which the first two fit one sub-identifier.
    bool isEncodable() const;

    bool empty() const { return m_arcs.empty(); }
    std::size_t size() const { return m_arcs.size(); }
    Arc operator[](std::size_t position) const { return m_arcs[position]; }
    Arc back() const { return m_arcs.back(); }
    auto begin() const { return m_arcs.begin(); }
    auto end() const { return m_arcs.end(); }

    bool startsWith(const Oid& prefix) const { return m_arcs.starts_with(prefix.m_arcs); }
    /// The arcs from `position` on, at most `count` of them.
    Oid mid(std::size_t position, std::size_t count = maxLength) const;

    void reserve(std::size_t arcs) { m_arcs.reserve(arcs); }
    Oid& operator+=(Arc arc)
    {
        m_arcs.push_back(arc);
        return *this;
    }
    Oid& operator+=(const Oid& tail);
    friend Oid operator+(Oid head, Arc arc) { return std::move(head += arc); }
    friend Oid operator+(Oid head, const Oid& tail) { return std::move(head += tail); }

    friend bool operator==(const Oid&, const Oid&) = default;
    friend std::strong_ordering operator<=>(const Oid& left, const Oid& right)
    {
        return left.m_arcs.compare(right.m_arcs) <=> 0;
    }

private:
    /// A string holds a few arcs without allocating, and nearly every table index is that short.
    std::u32string m_arcs;
};

} // namespace signalbox::snmp
