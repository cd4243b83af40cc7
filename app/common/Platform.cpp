#include "app/common/Platform.h"

#include <QTextStream>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#else
#include <unistd.h>
#endif

#include <cstdio>
#include <cstdlib>

namespace signalbox::app {

void useUtf8Streams()
{
#ifdef Q_OS_WIN
    // Otherwise each line feed gains a carriage return, and a redirected file differs from a saved one.
    _setmode(_fileno(stdout), _O_BINARY);
    // The code page is the console's, and so would outlast us.
    static const UINT before = GetConsoleOutputCP();
    if (SetConsoleOutputCP(CP_UTF8))
        std::atexit([] { SetConsoleOutputCP(before); });
#endif
}

bool standardErrorIsTerminal()
{
#ifdef Q_OS_WIN
    // _isatty() would say the same of NUL.
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode) != 0;
#else
    return isatty(STDERR_FILENO) != 0;
#endif
}

void reportFailureToStart(const QString& sentence)
{
#ifdef Q_OS_WIN
    // Attaching to the parent's console instead would end the window when that console is closed.
    if (GetFileType(GetStdHandle(STD_ERROR_HANDLE)) == FILE_TYPE_UNKNOWN) {
        MessageBoxW(nullptr, sentence.toStdWString().c_str(), L"Signalbox", MB_OK | MB_ICONERROR);
        return;
    }
#endif
    QTextStream(stderr) << "signalbox: " << sentence << '\n';
}

} // namespace signalbox::app
