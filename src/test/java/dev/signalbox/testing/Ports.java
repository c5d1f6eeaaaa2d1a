package dev.signalbox.testing;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;

/** Loopback ports, each handed out once. They lie below the ephemeral range, so no outgoing socket takes one. */
public final class Ports {
    private static final int COUNT = 6_000;

    // Each of the build's two test JVMs has a range of its own.
    private static final int FIRST = 20_000 + Integer.getInteger("signalbox.fork", 0) % 2 * COUNT;

    // Test runs that share a host start far apart.
    private static int next = (int) (ProcessHandle.current().pid() * 7919 % COUNT);

    private Ports() {}

    /** Free for both TCP and UDP. */
    public static synchronized int free() {
        for (int tries = 0; tries < COUNT; tries++) {
            int port = FIRST + next++ % COUNT;
            if (isFree(port)) {
                return port;
            }
        }
        throw new IllegalStateException("no free port");
    }

    private static boolean isFree(int port) {
        try {
            new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close();
            new DatagramSocket(port, InetAddress.getLoopbackAddress()).close();
            return true;
        } catch (IOException taken) {
            return false;
        }
    }
}
