package dev.signalbox.cli;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.apache.logging.log4j.LogManager;

/** POSIX signals. The JDK keeps sun.misc.Signal for this (JEP 260); reflection avoids a warning that cannot be muted. */
public final class Signals {
    private Signals() {}

    /** Runs {@code action} on SIGTERM and SIGINT, in place of exiting. */
    public static void onStop(Runnable action) {
        on("TERM", action);
        on("INT", action);
    }

    static void on(String name, Runnable action) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            MethodHandle run = MethodHandles.publicLookup()
                    .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
                    .bindTo(action);
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance(name),
                            MethodHandleProxies.asInterfaceInstance(
                                    handler, MethodHandles.dropArguments(run, 0, signal)));
        } catch (ReflectiveOperationException unsupported) {
            LogManager.getLogger().warn("this JVM does not let the agent handle SIG{}", name);
        }
    }
}
