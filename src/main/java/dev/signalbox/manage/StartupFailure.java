package dev.signalbox.manage;

import dev.signalbox.config.ini.Values;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;

/** A node cannot start. The message is all that the user sees, so it names the cause. */
public final class StartupFailure extends Exception {
    public StartupFailure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** @param key where the file gives the address, such as "[bis] listen" */
    public static StartupFailure cannotListen(String key, InetSocketAddress address, Throwable cause) {
        return new StartupFailure(
                "cannot listen on " + Values.ENDPOINT.print(address) + " (" + key + "): " + cause.getMessage(), cause);
    }
}
