#include "model/site/Csv.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <QStringDecoder>

#include <algorithm>
#include <cmath>
#include <optional>

namespace signalbox::site::csv {
namespace {

struct CsvText {
    Q_DECLARE_TR_FUNCTIONS(CsvText)
};

/// Qt has this code page only where it was built with ICU. It is Latin-1 but for these 32.
QString fromWindows1252(const QByteArray& content)
{
    constexpr QStringView from0x80 = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    QString text = QString::fromLatin1(content);
    for (QChar& letter : text)
        if (letter.unicode() >= 0x80 && letter.unicode() < 0xA0)
            letter = from0x80[letter.unicode() - 0x80];
    return text;
}

Result<QString> decodeTable(const QByteArray& content, bool& guessed)
{
    if (content.startsWith("PK\x03\x04") || content.startsWith("\xD0\xCF\x11\xE0"))
        return failure(CsvText::tr("This is a workbook. Save it as CSV."));
    auto encoding = QStringDecoder::encodingForData(content);
    // In UTF-16 without a mark, every other octet of Latin text is zero.
    if (!encoding && content.count('\0') > content.size() / 4)
        encoding = content.indexOf('\0') % 2 == 0 ? QStringDecoder::Utf16BE : QStringDecoder::Utf16LE;
    QStringDecoder decoder(encoding.value_or(QStringDecoder::Utf8), QStringDecoder::Flag::Stateless);
    QString text = decoder(content);
    if (decoder.hasError() && encoding)
        return failure(CsvText::tr("The file is damaged: it is not the Unicode that it claims to be."));
    guessed = decoder.hasError();
    // UTF-8 with a stray octet would be garbled throughout if it were read as a code page.
    const qsizetype lost = text.count(QChar::ReplacementCharacter);
    if (guessed &&
        std::ranges::count_if(text, [](QChar letter) { return letter.unicode() > 0x7F; }) > 2 * lost)
        return failure(
            CsvText::tr(
                "Line %1 is not UTF-8, though the rest seems to be. Save the file again as CSV UTF-8.")
                .arg(text.left(text.indexOf(QChar::ReplacementCharacter)).count('\n') + 1));
    if (guessed)
        text = fromWindows1252(content);
    // Some programs end a file with Ctrl+Z or pad it with zeros.
    while (text.endsWith(QChar(0x1A)) || text.endsWith(QChar::Null))
        text.chop(1);
    if (text.contains(QChar::Null))
        return failure(CsvText::tr("This is not a text file."));
    return text.remove(QChar::ByteOrderMark).replace("\r\n", "\n").replace('\r', '\n');
}

/// Splits text into rows, one at a time.
class RowReader {
public:
    RowReader(const QString& text, QChar separator) : m_text(text), m_separator(separator) {}

    bool atEnd() const { return m_position >= m_text.size(); }

    Result<Row> next()
    {
        Row row{m_line, {}};
        QString cell;
        while (!atEnd()) {
            const QChar letter = m_text[m_position++];
            if (letter == '\n') {
                ++m_line;
                break;
            }
            if (letter == m_separator)
                row.cells << std::exchange(cell, {}).trimmed();
            else if (letter != '"' || !QStringView(cell).trimmed().isEmpty())
                cell += letter;
            else if (!readQuoted(cell))
                return failure(CsvText::tr("Line %1 opens a quotation that is never closed.").arg(row.line));
        }
        row.cells << cell.trimmed();
        return row;
    }

private:
    bool readQuoted(QString& cell)
    {
        while (!atEnd()) {
            const QChar letter = m_text[m_position++];
            if (letter == '"' && (atEnd() || m_text[m_position] != '"'))
                return true;
            m_position += letter == '"' ? 1 : 0;
            m_line += letter == '\n' ? 1 : 0;
            cell += letter;
        }
        return false;
    }

    const QString& m_text;
    QChar m_separator;
    qsizetype m_position = 0;
    int m_line = 1;
};

std::optional<Row> findHeader(RowReader& reader, const QStringList& headings)
{
    constexpr int mostTitleRows = 100;
    for (int count = 0; count < mostTitleRows && !reader.atEnd(); ++count) {
        const auto row = reader.next();
        if (row && std::ranges::all_of(headings, [&](const QString& heading) {
                return row->cells.contains(heading, Qt::CaseInsensitive);
            }))
            return *row;
    }
    return std::nullopt;
}

Result<void> readBelow(const Row& header, const QStringList& headings, RowReader& reader, Table& table)
{
    QStringList found;
    for (const QString& cell : header.cells)
        found << cell.toLower();
    for (const QString& heading : headings) {
        if (found.count(heading) > 1)
            return failure(
                CsvText::tr("Line %1 has more than one column called \"%2\".").arg(header.line).arg(heading));
        table.columns.push_back(found.indexOf(heading));
    }
    table.width = found.size();
    while (!reader.atEnd()) {
        auto row = reader.next();
        if (!row)
            return failure(row.error());
        if (!row->cells.join(QString()).isEmpty() && row->cells != header.cells)
            table.rows.push_back(std::move(*row));
    }
    return {};
}

bool looksLikeMoreThanText(const QString& text)
{
    static const QString month = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|"
                                 "ust|t|tember|ober|ember)?";
    static const QStringList forms{
        R"([\t\r].*|\s*[=+\-@＝＋－＠].*)",                     // A formula.
        R"(true|false|#[\w/]+[!?]?)",                           // A truth value or an error.
        R"([($£€.]?\d[\d\s.,:/\-]*(?:e[+-]?\d+|[%)€]|[ap]m)?)", // A number, a date or a time.
        month + R"([\s./-]*\d[\d\s,./-]*|\d+[\s./-]*)" + month + R"([\d\s,./-]*)"};
    // Apostrophes of the text's own are passed over, which is what lets unshield() tell them from ours.
    static const QRegularExpression pattern(
        QRegularExpression::anchoredPattern(R"('*+(?!\d+(?:\.\d+){3}(?::\d+)?$)(?:)" + forms.join('|') + ')'),
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::DotMatchesEverythingOption);
    return pattern.match(text).hasMatch();
}

QString quotedCell(const QString& cell)
{
    // Where the list separator is a semicolon or a tab,
    // a bare one would begin a new cell, and perhaps a formula.
    static const QRegularExpression special(R"([",;\t\r\n|])");
    return cell.contains(special) ? '"' + QString(cell).replace('"', "\"\"") + '"' : cell;
}

} // namespace

Result<Table> read(const QByteArray& content, const QStringList& headings)
{
    Table table;
    const auto text = decodeTable(content, table.guessedEncoding);
    if (!text)
        return failure(text.error());
    if (text->trimmed().isEmpty())
        return failure(CsvText::tr("The file is empty."));
    for (const char separator : {',', ';', '\t', '|'}) {
        RowReader reader(*text, QLatin1Char(separator));
        if (const auto header = findHeader(reader, headings))
            return readBelow(*header, headings, reader, table).map([&] { return std::move(table); });
    }
    return failure(CsvText::tr("No row has the headings %1.").arg(headings.join(", ")));
}

QString shield(const QString& text)
{
    return looksLikeMoreThanText(text) ? '\'' + text : text;
}

QString unshield(const QString& cell)
{
    return cell.startsWith('\'') && looksLikeMoreThanText(cell.mid(1)) ? cell.mid(1) : cell;
}

QString lineOf(const QStringList& cells)
{
    QStringList quoted;
    for (const QString& cell : cells)
        quoted << quotedCell(cell);
    return quoted.join(',') + "\r\n";
}

QByteArray encode(const QString& lines)
{
    const QByteArray utf8 = lines.toUtf8();
    return utf8.size() == lines.size() ? utf8 : "\xEF\xBB\xBF" + utf8;
}

std::vector<qint64> wholeNumbersIn(const QString& cell)
{
    static const QRegularExpression formula(R"re(^="(.*)"$)re");
    static const QRegularExpression grouped(R"(^([1-9]\d{0,2}(?:[., '’]\d{3})+)(?:[.,]0{1,2})?$)");
    static const QRegularExpression notDigit(R"(\D)");
    // Compatibility form turns the spaces that group digits into plain ones.
    const QString text = unshield(cell).normalized(QString::NormalizationForm_KC).replace(formula, "\\1");
    std::vector<qint64> numbers;
    bool isNumber = false;
    const double plain = QString(text).replace(',', '.').toDouble(&isNumber);
    if (isNumber && plain == std::floor(plain) && std::abs(plain) < 1e15)
        numbers.push_back(static_cast<qint64>(plain));
    if (const auto match = grouped.match(text); match.hasMatch())
        numbers.push_back(match.captured(1).remove(notDigit).toLongLong());
    return numbers;
}

} // namespace signalbox::site::csv
