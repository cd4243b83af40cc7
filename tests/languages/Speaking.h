#pragma once

#include "model/standard/Language.h"

namespace signalbox::test {

/// While it lives, this program and those that it runs use that language and its usual locale.
class Speaking {
public:
    explicit Speaking(const QString& code)
    {
        change(code, standard::language::localeFor(code, QLocale::c()));
    }
    ~Speaking() { change("en", QLocale::c()); }
    Q_DISABLE_COPY_MOVE(Speaking)

private:
    static void change(const QString& code, const QLocale& locale)
    {
        qputenv("SIGNALBOX_LANGUAGE", code.toUtf8());
        standard::language::use(code);
        QLocale::setDefault(locale);
    }
};

} // namespace signalbox::test
