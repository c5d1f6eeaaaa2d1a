package dev.signalbox.snmp.transport;

import static dev.signalbox.testing.Patience.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.signalbox.config.snmp.Endpoint;
import dev.signalbox.node.NodeLoop;
import dev.signalbox.snmp.Packets;
import dev.signalbox.testing.Ports;
import io.netty.channel.IoEventLoop;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A wildcard listener, on a port of its own, echoing what loopback sends it. */
class WildcardTest {
    private final NodeLoop loop = new NodeLoop("wildcard");
    private final int port = Ports.free();
    private final Set<InetAddress> hostAddresses = ConcurrentHashMap.newKeySet();
    private final Inbound echo = (from, message) -> {
        if (from.endpoint().host().isLoopbackAddress()) {
            from.send(new byte[1]);
        }
    };

    @AfterEach
    void close() {
        loop.close();
    }

    @Test
    void repliesLeaveFromTheAddressAskedEvenOneAddedLaterAndThePortIsNotShared() throws IOException {
        hostAddresses.add(InetAddress.getByName("127.0.0.2"));
        var listener = new UdpListener(
                (IoEventLoop) loop.eventLoop(), new InetSocketAddress("0.0.0.0", port), echo, () -> hostAddresses);
        loop.await(listener::start);

        try (DatagramSocket socket = Packets.socket();
                var rival = new DatagramSocket(null)) {
            assertThat(answerer(socket, "127.0.0.2")).isEqualTo(new InetSocketAddress("127.0.0.2", port));

            hostAddresses.add(InetAddress.getByName("127.0.0.3"));

            eventually(() ->
                    assertThat(answerer(socket, "127.0.0.3")).isEqualTo(new InetSocketAddress("127.0.0.3", port)));
            rival.setReuseAddress(true);
            assertThatThrownBy(() -> rival.bind(new InetSocketAddress("127.0.0.4", port)))
                    .hasMessageContaining("in use");
        } finally {
            loop.await(listener::close);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "[::]"})
    void theUsualLoopbackAddressesAnswerForThemselvesFromTheFirstRequest(String wildcard) throws Exception {
        var listeners = new Listeners((IoEventLoop) loop.eventLoop(), echo, () -> {});
        List<Endpoint> listen = List.of(Endpoint.TYPE.parse(wildcard + ":" + port));
        listeners.bind(listen);
        listeners.serve(listen, null);
        loop.await(() -> {});
        try (DatagramSocket socket = Packets.socket()) {
            for (String host : List.of("127.0.0.2", "127.0.0.16", "127.0.1.1", "127.0.0.1")) {
                assertThat(answerer(socket, host)).isEqualTo(new InetSocketAddress(host, port));
            }
        } finally {
            listeners.serve(List.of(), null);
        }
    }

    private SocketAddress answerer(DatagramSocket socket, String host) throws IOException {
        Packets.send(socket, host, port, new byte[1]);
        return Packets.receive(socket).getSocketAddress();
    }
}
