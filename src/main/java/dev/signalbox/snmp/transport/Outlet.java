package dev.signalbox.snmp.transport;

import dev.signalbox.config.snmp.Endpoint;
import io.netty.channel.IoEventLoop;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;

/** The way to one notification receiver. Used on the agent's loop only; nothing here waits. */
public interface Outlet extends Peer {
    /** Whether a message would be taken now. If not, the outlet tries to get ready, and calls back when it is. */
    boolean ready();

    void close();

    /** @param answers takes what the receiver sends back */
    static Outlet udp(IoEventLoop loop, InetAddress source, Endpoint to, Inbound answers) throws IOException {
        UdpSocket socket = UdpSocket.bind(new InetSocketAddress(source, 0), false, answers);
        socket.read(loop);
        Peer peer = socket.peer(to.address());
        return new Outlet() {
            @Override
            public Endpoint endpoint() {
                return to;
            }

            @Override
            public boolean ready() {
                return true;
            }

            @Override
            public boolean send(byte[] message) {
                return peer.send(message);
            }

            @Override
            public void close() {
                socket.close();
            }
        };
    }

    static Outlet stream(
            IoEventLoop loop, InetAddress source, Endpoint to, @Nullable Tls tls, Inbound answers, Runnable onReady) {
        return new StreamOutlet(loop, source, to, tls, answers, onReady);
    }
}
