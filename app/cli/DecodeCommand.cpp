#include "app/cli/Command.h"
#include "app/cli/Commands.h"
#include "model/standard/codec/Octets.h"
#include "model/standard/explain/Explanation.h"

#include <map>

namespace signalbox::app {
namespace {

using namespace standard;

class DecodeCommand final : public Command {
    Q_DECLARE_TR_FUNCTIONS(DecodeCommand)

public:
    void declare(Arguments& arguments) override
    {
        arguments.positional("KIND", m_kind, tr("format, address, page, flow, message or cell"));
        arguments.positional(
            "VALUE", m_words,
            tr("For a format its OID; for a page its group (1 to 3, or its name) and then its "
               "octets; otherwise the octets, in hexadecimal"));
        arguments.option("--subframe", "BITS", m_subframeBits, 8, 48,
                         tr("Of a cell: 8, 16, 24, 32 (default) or 48"));
        arguments.option("--channels", "N", m_channels, 1, 1000, tr("Of a cell (default: 2)"));
        arguments.option("--packing", "temporal|multi|channel", m_packing,
                         tr("Of a cell (default: temporal, or multi for more channels than a cell holds)"));
        arguments.flag("--no-ancillary", m_noAncillary, tr("The cell has no B, C, U and V bits"));
        arguments.flag("--no-overhead", m_noOverhead, tr("The cell has no sequencing and protection bits"));
    }

    Ending run(const Console& console) override
    {
        const auto explained = explain();
        if (!explained)
            return stop(ExitStatus::BadInput, explained.error());
        if (console.json) {
            Console::printJson(explained->json);
        } else {
            Console::print(explained->summary);
            Console::printTable(explained->rows);
        }
        return {};
    }

private:
    Result<Explanation> explain() const
    {
        const QString value = m_words.join(u' ');
        if (m_kind == u"format") {
            const auto oid = snmp::Oid::parse(value.trimmed());
            if (!oid || oid->empty())
                return failure(
                    tr("\"%1\" is not an OID, such as 1.0.62379.2.2.1.3.2.2.24.48000.").arg(value));
            return explainFormat(*oid);
        }
        if (m_kind == u"page") {
            return pageGroup(m_words.front()).and_then([&](PageGroup group) {
                return parseHex(m_words.mid(1).join(u' ')).and_then([&](const QByteArray& octets) {
                    return explainPage(group, octets);
                });
            });
        }
        const std::map<QString, std::function<Result<Explanation>(QByteArrayView)>> explainers{
            {"address", explainAddress},
            {"flow", explainFlow},
            {"message", explainMessage},
            {"cell", [this](QByteArrayView octets) {
                 return cellFormat().and_then(
                     [&](const CellFormat& format) { return explainCell(format, octets); });
             }}};
        if (!explainers.contains(m_kind))
            return failure(
                tr("Cannot decode \"%1\": use format, address, page, flow, message or cell.").arg(m_kind));
        return parseHex(value).and_then(explainers.at(m_kind));
    }

    static Result<PageGroup> pageGroup(const QString& word)
    {
        const QStringList shortNames{"ports", "blocks", "alarms"};
        for (const PageGroup group : allPageGroups) {
            const int number = static_cast<int>(group);
            if (QStringList{QString::number(number), keywordOf(group), shortNames[number - 1]}.contains(
                    word, Qt::CaseInsensitive) ||
                snmp::Oid::parse(word) == oidOf(group))
                return group;
        }
        return failure(
            tr("\"%1\" is not a page group: use 1 (audioPorts), 2 (standardAudioBlocks) or 3 (audioAlarms).")
                .arg(word));
    }

    Result<CellFormat> cellFormat() const
    {
        CellFormat format{
            m_subframeBits.value_or(32), !m_noAncillary, !m_noOverhead, {}, m_channels.value_or(2)};
        const QStringList packings{"temporal", "multi", "channel"};
        const qsizetype packing = packings.indexOf(
            m_packing.value_or(packings[format.channels > format.subframesPerCell() ? 1 : 0]));
        if (packing < 0)
            return failure(tr("\"%1\" is not a packing: use temporal, multi or channel.").arg(*m_packing));
        format.packing = static_cast<Packing>(packing);
        return format;
    }

    QString m_kind;
    QStringList m_words;
    std::optional<int> m_subframeBits;
    std::optional<int> m_channels;
    std::optional<QString> m_packing;
    bool m_noAncillary = false;
    bool m_noOverhead = false;
};

} // namespace

std::unique_ptr<Command> makeDecodeCommand()
{
    return std::make_unique<DecodeCommand>();
}

} // namespace signalbox::app
