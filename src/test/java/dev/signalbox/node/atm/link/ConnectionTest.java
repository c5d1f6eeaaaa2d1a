package dev.signalbox.node.atm.link;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.ManualClock;
import dev.signalbox.wire.Octets;
import io.netty.channel.ChannelOutboundBuffer;
import io.netty.channel.embedded.EmbeddedChannel;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConnectionTest {
    private static final Octets RELEASE = Octets.hex("f0 03 000001 4d 80 0006 08 80 0002 81 9f");

    private final Wire wire = new Wire();

    @Test
    void messagesAreFoundWhereverTheReadsFall() {
        Octets stream = RELEASE.concat(LinkMessages.KEEPALIVE).concat(RELEASE);
        for (int cut = 0; cut <= stream.length(); cut++) {
            wire.received.clear();

            wire.arrive(stream.slice(0, cut));
            wire.arrive(stream.slice(cut, stream.length()));

            assertThat(wire.received).containsExactly(RELEASE, LinkMessages.KEEPALIVE, RELEASE);
        }
    }

    @Test
    void messagesOfOneTurnLeaveInOneWrite() {
        IntStream.range(0, 1000).forEach(i -> wire.connection.send(RELEASE.toArray()));

        assertThat(wire.writes()).map(Octets::length).containsExactly(1000 * RELEASE.length());
    }

    @Test
    void idleEndSystemIsLeftAloneButOneThatStopsInMidMessageIsDropped() {
        wire.pass(Duration.ofHours(1));
        assertThat(wire.writes()).isEmpty();
        assertThat(wire.whyClosed).isNull();

        wire.arrive(RELEASE.slice(0, 10));
        wire.pass(Wire.PATIENCE.plus(Connection.TICK));

        assertThat(wire.whyClosed).contains("middle of a message");
    }

    @Test
    void switchThatKeepsTalkingStaysAndASilentOneIsDropped() {
        wire.connection.expectKeepalives();
        wire.connection.sendKeepalives();
        for (int i = 0; i < 3; i++) {
            wire.pass(Wire.PATIENCE);
            wire.arrive(LinkMessages.KEEPALIVE);
        }
        assertThat(wire.writes()).hasSize(12).containsOnly(LinkMessages.KEEPALIVE);
        assertThat(wire.whyClosed).isNull();

        wire.pass(Wire.PATIENCE.plus(Connection.TICK));

        assertThat(wire.whyClosed).contains("silent");
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 450, 600, 3000, 3_600_000})
    void stallsOfOurOwnAreNotTakenForSilenceYetADeadPeerIsFoundInTheEnd(int millis) {
        wire.connection.expectKeepalives();

        IntStream.range(0, 100).forEach(i -> wire.stall(Duration.ofMillis(millis)));
        assertThat(wire.whyClosed).isNull();

        IntStream.range(0, 100).forEach(i -> wire.stall(Duration.ofMillis(millis)));
        assertThat(wire.whyClosed).contains("silent");
    }

    @Test
    void peerHasTheRestOfItsTimeAfterAStallOfOurs() {
        wire.connection.expectKeepalives();
        wire.pass(Wire.PATIENCE.dividedBy(2));
        wire.stall(Duration.ofMinutes(1));

        wire.pass(Wire.PATIENCE.dividedBy(2));
        assertThat(wire.whyClosed).isNull();

        wire.pass(Connection.TICK);
        assertThat(wire.whyClosed).contains("silent");
    }

    @Test
    void oldestConnectionThatNamesNoLinkMakesWayForANewOne() {
        var reception = new Reception(List.of(), new ManualClock());
        List<Wire> idle =
                Stream.generate(Wire::new).limit(Reception.MAX_WAITING).toList();
        idle.forEach(each -> reception.accept(each.connection));

        reception.accept(wire.connection);

        assertThat(idle).filteredOn(each -> !each.channel.isOpen()).containsExactly(idle.get(0));
        assertThat(wire.channel.isOpen()).isTrue();
    }

    @Test
    void peerThatNeverReadsIsDroppedAtTheLimit() {
        var deaf = new Wire(new EmbeddedChannel() {
            @Override
            protected void doWrite(ChannelOutboundBuffer unsent) {
                // The socket takes nothing.
            }
        });
        byte[] message = new byte[1 << 20];

        for (int sent = 0; sent <= Connection.USER_QUEUE_OCTETS; sent += message.length) {
            deaf.connection.send(message);
        }
        deaf.channel.runPendingTasks();

        assertThat(deaf.whyClosed).contains("4 MiB unread");
    }
}
