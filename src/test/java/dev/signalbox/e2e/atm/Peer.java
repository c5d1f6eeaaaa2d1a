package dev.signalbox.e2e.atm;

import dev.signalbox.testing.Patience;
import dev.signalbox.wire.Octets;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;

/** A bare TCP peer that reads whole Q.2931 messages. */
final class Peer implements AutoCloseable {
    private final Socket socket;

    Peer(Socket socket) throws IOException {
        this.socket = socket;
        socket.setSoTimeout((int) Patience.LIMIT.toMillis());
    }

    Peer(int port) throws IOException {
        this(new Socket(InetAddress.getLoopbackAddress(), port));
    }

    void send(String hex) throws IOException {
        send(Octets.hex(hex).toArray());
    }

    void send(byte[] octets) throws IOException {
        socket.getOutputStream().write(octets);
    }

    Octets receive() throws IOException {
        var in = new DataInputStream(socket.getInputStream());
        byte[] header = new byte[9];
        in.readFully(header);
        byte[] body = new byte[Short.toUnsignedInt(ByteBuffer.wrap(header).getShort(7))];
        in.readFully(body);
        return Octets.copyOf(header).concat(Octets.copyOf(body));
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
