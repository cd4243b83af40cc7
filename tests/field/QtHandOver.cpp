// Distributions build Qt without ThreadSanitizer, which therefore cannot see that a posted call comes after
// the code that posted it. This tells it that, and nothing else, so races in our own code are still reported.

#include <QCoreApplication>

#ifdef __SANITIZE_THREAD__
#include <sanitizer/tsan_interface.h>

/// The linker sends our calls of QMetaObject::invokeMethodImpl() here; see CMakeLists.txt.
bool realInvoke(QObject*, QtPrivate::QSlotObjectBase*, Qt::ConnectionType,
                void*) asm("__real_" INVOKE_SYMBOL);
bool wrappedInvoke(QObject*, QtPrivate::QSlotObjectBase*, Qt::ConnectionType,
                   void*) asm("__wrap_" INVOKE_SYMBOL);

bool wrappedInvoke(QObject* receiver, QtPrivate::QSlotObjectBase* call, Qt::ConnectionType type, void* result)
{
    __tsan_release(receiver);
    return realInvoke(receiver, call, type, result);
}

namespace {

void acquireBeforeEachPostedCall()
{
    QInternal::registerCallback(QInternal::EventNotifyCallback, [](void** receiverAndEvent) {
        if (static_cast<QEvent*>(receiverAndEvent[1])->type() == QEvent::MetaCall)
            __tsan_acquire(receiverAndEvent[0]);
        return false;
    });
}

} // namespace

Q_COREAPP_STARTUP_FUNCTION(acquireBeforeEachPostedCall)

/// Nor can it see the locks with which Qt, its test watchdog and GLib guard their own allocations.
extern "C" const char* __tsan_default_suppressions()
{
    return "called_from_lib:libQt6Core.so\ncalled_from_lib:libglib-2.0.so\ncalled_from_lib:libQt6Test.so\n";
}
#endif
