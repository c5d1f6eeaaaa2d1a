package dev.signalbox.snmp.transport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.config.snmp.Endpoint;
import dev.signalbox.node.NodeLoop;
import dev.signalbox.testing.Patience;
import dev.signalbox.testing.Ports;
import io.netty.channel.IoEventLoop;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class StreamListenerTest {
    @Test
    void aSilentConnectionIsClosed() throws IOException {
        int port = Ports.free();
        try (var loop = new NodeLoop("stream")) {
            var listener = new StreamListener(
                    (IoEventLoop) loop.eventLoop(),
                    Endpoint.TYPE.parse("tcp:127.0.0.1:" + port),
                    Duration.ofMillis(20),
                    () -> null,
                    (from, message) -> {},
                    () -> {});
            loop.await(listener::start);
            try (var socket = new Socket("127.0.0.1", port)) {
                socket.setSoTimeout((int) Patience.LIMIT.toMillis());
                assertThat(socket.getInputStream().read()).isEqualTo(-1);
            }
        }
    }
}
