package dev.signalbox.e2e.atm;

import dev.signalbox.testing.Ports;
import dev.signalbox.testing.Tshark;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireWriter;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;

/** Stands in a TCP link, and keeps the messages that cross it. */
final class Wiretap implements AutoCloseable {
    private static final int SUNATM = 123;

    private final ServerSocket listener = new ServerSocket(Ports.free(), 1, InetAddress.getLoopbackAddress());
    private final List<byte[]> records = new CopyOnWriteArrayList<>();

    Wiretap(int farPort) throws IOException {
        inBackground(() -> {
            while (!listener.isClosed()) {
                var near = new Peer(listener.accept());
                var far = new Peer(farPort);
                inBackground(() -> relay(near, far, 0x86));
                inBackground(() -> relay(far, near, 0x06));
            }
            return null;
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    Tshark decode() {
        return new Tshark(SUNATM, List.copyOf(records));
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }

    private Void relay(Peer from, Peer to, int direction) throws IOException {
        try (from;
                to) {
            while (true) {
                Octets message = from.receive();
                // Wireshark expects the signalling channel's pseudo-header in front, and an SSCOP trailer behind.
                int padding = -message.length() & 3;
                records.add(new WireWriter()
                        .u8(direction)
                        .u24(5)
                        .octets(message)
                        .octets(new byte[padding])
                        .u8(padding << 6 | 0x08)
                        .u24(records.size())
                        .toArray());
                to.send(message.toArray());
            }
        }
    }

    /** The work ends with an IOException when its socket closes. */
    private static void inBackground(Callable<Void> work) {
        var thread = new Thread(new FutureTask<>(work));
        thread.setDaemon(true);
        thread.start();
    }
}
