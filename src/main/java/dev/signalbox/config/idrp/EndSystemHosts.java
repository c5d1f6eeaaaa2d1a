package dev.signalbox.config.idrp;

import java.net.InetAddress;

/** The hosts that may attach to the router's port by ES-IS, as {@code signalbox ping} does. */
public enum EndSystemHosts {
    NONE,
    LOOPBACK,
    ANY;

    public boolean include(InetAddress host) {
        return switch (this) {
            case NONE -> false;
            case LOOPBACK -> host.isLoopbackAddress();
            case ANY -> true;
        };
    }
}
