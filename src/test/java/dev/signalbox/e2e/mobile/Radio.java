package dev.signalbox.e2e.mobile;

import static org.awaitility.Awaitility.await;

import dev.signalbox.testing.Patience;
import dev.signalbox.wire.Octets;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.Socket;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Plays an aircraft without IDRP, or a subnetwork processor, from bytes written out here. */
final class Radio implements AutoCloseable {
    private static final String GRE = "000000fe";

    private final DatagramSocket socket;
    private final String net;

    /** @param address the 24-bit address, in hex, of an aircraft of LOT */
    Radio(String address) throws IOException {
        socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        socket.setSoTimeout((int) Patience.LIMIT.toMillis());
        net = "470027414c4f5400" + address + "0000000000000001fe";
    }

    /** Its row in sbAtnAircraftTable. */
    String index() {
        return index(net);
    }

    static String index(String hexNet) {
        Octets octets = Octets.hex(hexNet);
        return ".20"
                + IntStream.range(0, octets.length())
                        .mapToObj(i -> "." + octets.get(i))
                        .collect(Collectors.joining());
    }

    /** Its row in sbAtnCircuitTable. */
    String circuit(int subnetworkPort) {
        return ".%d.6.127.0.0.1.%d.%d".formatted(1_000_000 + subnetworkPort, port() >> 8, port() & 0xff);
    }

    int port() {
        return socket.getLocalPort();
    }

    void sendIsh(int to, int holdingSeconds) throws IOException {
        send(to, "821e010004%04x000014%s".formatted(holdingSeconds, net));
    }

    void send(int to, String hexPdu) throws IOException {
        byte[] datagram = Octets.hex(GRE + hexPdu).toArray();
        socket.send(new DatagramPacket(datagram, datagram.length, InetAddress.getLoopbackAddress(), to));
    }

    /** Waits for a call or an accept, and gives it in hex. */
    String awaitIsh() throws IOException {
        return await(false);
    }

    String awaitClear() throws IOException {
        return await(true);
    }

    private String await(boolean clear) throws IOException {
        while (true) {
            var packet = new DatagramPacket(new byte[512], 512);
            socket.receive(packet);
            String hex = Octets.copyOf(packet.getData(), 0, packet.getLength()).toHex();
            if (hex.matches(GRE + "82..0100040000.*") == clear) {
                return hex;
            }
        }
    }

    static String join(int port) {
        return "010d0102580106" + "7f000001%04x".formatted(port);
    }

    static String leave(int port) {
        return "020d0100000106" + "7f000001%04x".formatted(port);
    }

    /** Connects as a subnetwork processor, and sends the bytes. */
    static void report(int to, String hex) {
        try (var processor = new Socket(InetAddress.getLoopbackAddress(), to)) {
            processor.getOutputStream().write(Octets.hex(hex).toArray());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() {
        socket.close();
    }
}
