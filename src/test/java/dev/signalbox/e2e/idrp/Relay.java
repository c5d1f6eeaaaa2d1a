package dev.signalbox.e2e.idrp;

import dev.signalbox.testing.Ports;
import dev.signalbox.testing.Tshark;
import dev.signalbox.wire.Octets;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Stands between two routers, as the address of each for the other, and keeps what passes for tshark. */
final class Relay implements AutoCloseable {
    private static final int RAW_IP = 101;

    private final DatagramSocket socket;
    private final List<byte[]> frames = new CopyOnWriteArrayList<>();

    Relay(Site one, Site other) throws IOException {
        socket = new DatagramSocket(Ports.free(), InetAddress.getLoopbackAddress());
        var thread = new Thread(() -> pass(one.bisPort(), other.bisPort()), "relay");
        thread.setDaemon(true);
        thread.start();
    }

    int port() {
        return socket.getLocalPort();
    }

    Tshark tshark() {
        return new Tshark(RAW_IP, List.copyOf(frames), "-o", "clnp.decode_atn_options:TRUE");
    }

    @Override
    public void close() {
        socket.close();
    }

    private void pass(int one, int other) {
        try {
            while (!socket.isClosed()) {
                var packet = new DatagramPacket(new byte[65_536], 65_536);
                socket.receive(packet);
                frames.add(inIp(Octets.copyOf(packet.getData(), 0, packet.getLength())));
                packet.setPort(packet.getPort() == one ? other : one);
                socket.send(packet);
            }
        } catch (IOException failure) {
            if (!socket.isClosed()) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    /** From and to port 4754, which tshark knows as GRE-in-UDP. */
    private static byte[] inIp(Octets datagram) {
        String headers = "4500 %04x 0000 0000 4011 0000 7f000001 7f000001 1292 1292 %04x 0000";
        return Octets.hex(headers.formatted(28 + datagram.length(), 8 + datagram.length()))
                .concat(datagram)
                .toArray();
    }
}
