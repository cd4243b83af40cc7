#include "model/standard/JsonFile.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QSaveFile>
#include <QStringDecoder>

namespace signalbox::standard {
namespace {

struct FileText {
    Q_DECLARE_TR_FUNCTIONS(FileText)
};

} // namespace

Result<QByteArray> readFile(const QString& path)
{
    QFile file(path);
    if (QFileInfo(path).isDir())
        return failure(FileText::tr("%1 is a folder, not a file.").arg(path));
    if (!file.open(QIODevice::ReadOnly))
        return failure(FileText::tr("Cannot read %1: %2.").arg(path, file.errorString()));
    // In pieces, because a pipe has no size to check first.
    QByteArray content;
    for (QByteArray piece = file.read(1 << 20); !piece.isEmpty(); piece = file.read(1 << 20)) {
        content += piece;
        if (content.size() > largestFile)
            return failure(
                FileText::tr("%1 is larger than %2 MiB.").arg(path, QString::number(largestFile >> 20)));
    }
    return content;
}

Result<void> writeFile(const QString& path, const QByteArray& content)
{
    return streamToFile(path, [&](const Appender& append) {
        append(content);
        return Result<void>();
    });
}

Result<void> streamToFile(const QString& path, const std::function<Result<void>(const Appender&)>& fill)
{
    QSaveFile file(path);
    const auto cannotWrite = [&] {
        return failure(FileText::tr("Cannot write %1: %2.").arg(path, file.errorString()));
    };
    if (!file.open(QIODevice::WriteOnly))
        return cannotWrite();
    bool failed = false;
    const auto append = [&](QByteArrayView rest) {
        // A write that fills the disk is only short; the next one has the error.
        while (!failed && !rest.isEmpty()) {
            const qint64 written = file.write(rest.data(), rest.size());
            failed = written <= 0;
            rest = rest.sliced(failed ? 0 : written);
        }
    };
    if (auto filled = fill(append); !filled)
        return filled;
    // In Qt 6.4, commit() does not notice that the last of its buffer could not be written.
    if (failed || !file.flush() || !file.commit())
        return cannotWrite();
    return {};
}

Result<QJsonDocument> parseJson(const QByteArray& content)
{
    QByteArray utf8 = content;
    if (const auto encoding = QStringDecoder::encodingForData(content, u'{');
        encoding && *encoding != QStringDecoder::Utf8)
        utf8 = QString(QStringDecoder(*encoding)(content)).toUtf8();
    if (utf8.trimmed().isEmpty())
        return failure(FileText::tr("The file is empty."));
    if (utf8.count(',') + utf8.count('[') + utf8.count('{') > mostJsonValues)
        return failure(FileText::tr("The file holds more than %1 values.").arg(mostJsonValues));

    QJsonParseError error{};
    QJsonDocument document = QJsonDocument::fromJson(utf8, &error);
    const QString line = QString::number(utf8.left(error.offset).count('\n') + 1);
    if (error.error == QJsonParseError::IllegalUTF8String)
        return failure(FileText::tr("Line %1 is not UTF-8: save the file in that encoding.").arg(line));
    if (error.error != QJsonParseError::NoError)
        return failure(FileText::tr("Line %1 is not valid JSON: %2.").arg(line, error.errorString()));
    return document;
}

Result<QJsonObject> parseJsonObject(const QByteArray& content)
{
    return parseJson(content).and_then([](const QJsonDocument& document) -> Result<QJsonObject> {
        if (!document.isObject())
            return failure(FileText::tr("The file holds a JSON list where an object is expected."));
        return document.object();
    });
}

Result<void> checkFormat(const QJsonObject& root, const QString& format, int newestVersion)
{
    if (root["format"].toString() != format)
        return failure(
            FileText::tr("This is another kind of file: its \"format\" is not \"%1\".").arg(format));
    const int version = root["version"].toInt();
    if (version < 1)
        return failure(FileText::tr("The file needs a \"version\" that is a whole number from 1."));
    if (version > newestVersion)
        return failure(
            FileText::tr("The file has version %1 and needs a newer Signalbox; this one reads up to %2.")
                .arg(version)
                .arg(newestVersion));
    return {};
}

} // namespace signalbox::standard
