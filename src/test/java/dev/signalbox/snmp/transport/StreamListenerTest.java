package dev.signalbox.snmp.transport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.config.snmp.Endpoint;
import dev.signalbox.node.NodeLoop;
import dev.signalbox.testing.Patience;
import dev.signalbox.testing.Ports;
import dev.signalbox.wire.Octets;
import io.netty.buffer.Unpooled;
import io.netty.channel.IoEventLoop;
import io.netty.channel.embedded.EmbeddedChannel;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @ParameterizedTest
    @CsvSource({"50, 16", "10000, 1"})
    void aConnectionGetsOneShortTurnHoweverOftenItsRequestsArrive(int answerOctets, int answersPerTurn) {
        var channel = new EmbeddedChannel();
        channel.freezeTime();
        channel.pipeline()
                .addLast(new Connection(
                        channel,
                        Endpoint.TYPE.parse("tcp:127.0.0.1:161"),
                        (from, message) -> from.send(new byte[answerOctets])));

        for (int read = 0; read < 5; read++) {
            channel.writeInbound(
                    Unpooled.wrappedBuffer(Octets.hex("3000".repeat(40)).toArray()));
        }
        assertThat(channel.outboundMessages()).hasSize(answersPerTurn);

        channel.advanceTimeBy(1, TimeUnit.NANOSECONDS);
        channel.runPendingTasks();
        assertThat(channel.outboundMessages()).hasSize(2 * answersPerTurn);
    }
}
