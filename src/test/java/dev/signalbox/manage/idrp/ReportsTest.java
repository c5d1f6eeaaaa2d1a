package dev.signalbox.manage.idrp;

import static dev.signalbox.idrp.ConnectionState.CLOSED;
import static dev.signalbox.idrp.ConnectionState.CLOSE_WAIT;
import static dev.signalbox.idrp.ConnectionState.ESTABLISHED;
import static dev.signalbox.idrp.ConnectionState.OPEN_SENT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.idrp.IdrpEvent;
import dev.signalbox.idrp.pdu.ErrorReport;
import dev.signalbox.testing.ManualClock;
import dev.signalbox.wire.Octets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReportsTest {
    private static final Nsap PEER = Nsap.parse("49.0002.00");

    private final ManualClock clock = new ManualClock();
    private final List<IdrpEvent> told = new ArrayList<>();
    private final Reports reports = new Reports(clock, told::add);

    @Test
    void aLostPeerIsReportedButNotEachFailedRetry() {
        pass(ESTABLISHED, CLOSE_WAIT);
        for (int retry = 0; retry < 100; retry++) {
            pass(CLOSE_WAIT, CLOSED, OPEN_SENT, CLOSE_WAIT);
        }
        assertThat(told).hasSize(4);
        assertThat(reports.repeats()).isEqualTo(297);

        told.clear();
        pass(CLOSE_WAIT, CLOSED, OPEN_SENT, ESTABLISHED, CLOSE_WAIT, CLOSED);
        assertThat(told)
                .containsExactly(
                        change(OPEN_SENT, ESTABLISHED), change(ESTABLISHED, CLOSE_WAIT), change(CLOSE_WAIT, CLOSED));
    }

    @Test
    void whatAManagerCausesIsReportedAgain() {
        pass(CLOSED, OPEN_SENT);
        reports.expectNews(PEER);
        pass(CLOSED, OPEN_SENT);

        assertThat(told).hasSize(2);
    }

    @Test
    void aPeerCannotMakeNewsByVaryingItsErrors() {
        IntStream.range(0, 200).forEach(data -> reports.accept(error(3, data)));
        assertThat(told).hasSize(1);

        IntStream.range(0, 200).forEach(subcode -> reports.accept(error(subcode, 0)));
        assertThat(told).hasSize(Reports.MAX_FAILURES_A_NEIGHBOR);
    }

    @Test
    void packetBombsAreReportedForAFewSourcesAPeriod() {
        IntStream.range(0, 200).forEach(source -> reports.accept(bomb(source / 2)));
        assertThat(told).hasSize(Reports.MAX_BOMBS_A_PERIOD).doesNotHaveDuplicates();

        clock.advance(Reports.BOMB_PERIOD);
        reports.accept(bomb(0));
        assertThat(told).hasSize(Reports.MAX_BOMBS_A_PERIOD + 1);
    }

    private void pass(ConnectionState... states) {
        IntStream.range(1, states.length).forEach(at -> reports.accept(change(states[at - 1], states[at])));
    }

    private static IdrpEvent change(ConnectionState from, ConnectionState to) {
        return new IdrpEvent.StateChanged(PEER, from, to);
    }

    private static IdrpEvent error(int subcode, int data) {
        return new IdrpEvent.ErrorReceived(PEER, new ErrorReport(1, subcode, Octets.of(data)));
    }

    private static IdrpEvent bomb(int source) {
        return new IdrpEvent.PacketBomb(new Nsap(Octets.of(source)), null);
    }
}
