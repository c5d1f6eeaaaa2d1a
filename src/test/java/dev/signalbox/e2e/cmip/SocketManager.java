package dev.signalbox.e2e.cmip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.cmip.testing.RawManager;
import dev.signalbox.testing.Patience;
import dev.signalbox.testing.Tshark;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireWriter;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** A raw manager on a plain socket. It keeps what crossed it, as IP packets for tshark. */
final class SocketManager extends RawManager implements AutoCloseable {
    private static final int RAW_IPV4 = 228;
    private static final int HEADERS = 40;
    private static final int AGENT_PORT = 102;
    private static final int MANAGER_PORT = 40_000;

    private final Socket socket = new Socket();
    private final DataInputStream in;
    private final List<byte[]> packets = new ArrayList<>();
    private final int[] sequence = {1, 1};
    private boolean octetByOctet;

    SocketManager(int port) {
        try {
            socket.setReceiveBufferSize(32 * 1024);
            socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            socket.setSoTimeout((int) Patience.LIMIT.toMillis());
            socket.setTcpNoDelay(true);
            in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    void sendOctetByOctet(boolean slowly) {
        octetByOctet = slowly;
    }

    @Override
    public void write(Octets bytes) {
        try {
            int piece = octetByOctet ? 1 : bytes.length();
            for (int from = 0; from < bytes.length(); from += piece) {
                socket.getOutputStream().write(bytes.slice(from, from + piece).toArray());
            }
            keep(bytes, true);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public Octets readFrame() {
        try {
            int header = in.readInt();
            Octets frame = new WireWriter()
                    .u32(header)
                    .octets(in.readNBytes((header & 0xFFFF) - 4))
                    .toOctets();
            keep(frame, false);
            return frame;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    void endOutput() throws IOException {
        socket.shutdownOutput();
    }

    void expectEnd() throws IOException {
        assertThat(in.read()).as("the end of the stream").isEqualTo(-1);
    }

    Tshark capture() {
        return new Tshark(RAW_IPV4, packets);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private void keep(Octets payload, boolean toAgent) {
        int side = toAgent ? 0 : 1;
        packets.add(ByteBuffer.allocate(HEADERS + payload.length())
                .putInt(0x4500_0000 | (HEADERS + payload.length()) & 0xFFFF)
                .putInt(0)
                .putInt(0x4006_0000)
                .putInt(0x7f00_0001)
                .putInt(0x7f00_0001)
                .putInt(toAgent ? MANAGER_PORT << 16 | AGENT_PORT : AGENT_PORT << 16 | MANAGER_PORT)
                .putInt(sequence[side])
                .putInt(sequence[1 - side])
                .putInt(0x5018_FFFF)
                .putInt(0)
                .put(payload.toArray())
                .array());
        sequence[side] += payload.length();
    }
}
