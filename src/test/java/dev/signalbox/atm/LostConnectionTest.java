package dev.signalbox.atm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.atm.model.Contract;
import dev.signalbox.atm.q2931.Cause;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.settings.Timers;
import dev.signalbox.atm.status.Totals;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** T309, with a call from a to c that crosses the boundary between two domains at b-c. */
class LostConnectionTest {
    private static final Duration T309 = Duration.ofSeconds(10);

    private final Network network = new Network(Layout.of("a-b a-d d-b b-c")
                    .domain("east", "c")
                    .timers(Timers.DEFAULT
                            .withSoftPvcs(Duration.ofSeconds(1), Duration.ZERO)
                            .withT309(T309)))
            .protecting("a")
            .softPvc("a", "c");
    private final Cable border = network.cable("b-c");

    @AfterEach
    void nothingLeaks() {
        network.assertNothingLeaks();
    }

    @Test
    void anActiveCallOutlivesAShortBreakAndIsThenAskedAbout() {
        border.cut();
        network.after(T309.minusSeconds(1));
        border.restore();
        network.after(Duration.ofMinutes(1));

        assertCallNeverCleared();
        assertThat(border.sentBy("b", MessageType.STATUS_ENQUIRY)).hasSize(1);
        assertThat(border.sentBy("c", MessageType.STATUS_ENQUIRY)).hasSize(1);
    }

    @Test
    void anEnquiryThatIsLostInASecondBreakCostsNothing() {
        border.cut();
        border.restore();
        border.cut();
        network.at("b").audit(Layout.ifIndexTo("c"));
        network.after(T309.minusSeconds(1));
        border.restore();
        network.after(Duration.ofMinutes(1));

        assertCallNeverCleared();
    }

    @Test
    void aLongBreakClearsTheCallWithCause27() {
        border.cut();
        network.after(T309.minusMillis(1));
        assertCallNeverCleared();

        network.settle();

        assertThat(network.calls("a")).isEmpty();
        assertThat(network.calls("c")).isEmpty();
        assertThat(network.cable("a-b")
                        .last("b", MessageType.RELEASE)
                        .get(Cause.TYPE)
                        .value())
                .isEqualTo(27);
    }

    @Test
    void aManagerDoesNotWaitForIt() {
        border.cut();
        network.at("b").failLink(Layout.ifIndexTo("c"));

        assertThat(network.settle().calls("a")).isEmpty();
        border.restore();
    }

    @Test
    void aCallThatEndsDuringTheBreakIsFoundGoneAfterIt() {
        border.cut();
        network.at("a").removeSoftPvc("test");
        assertThat(network.settle().count("c", Totals.Count.CALLS)).isOne();

        border.restore();

        assertThat(network.settle().calls("c")).isEmpty();
    }

    @Test
    void aPeerThatRestartedHasLostTheCallWhichIsSetUpAgain() {
        network.reboot("c");
        border.restore();
        network.after(Duration.ofSeconds(3));

        assertThat(network.count("a", Totals.Count.CALLS_CONNECTED)).isEqualTo(2);
        assertThat(network.count("c", Totals.Count.CALLS)).isOne();
    }

    @Test
    void aCallThatIsNotYetActiveClearsAtOnce() {
        border.cut(Duration.ofMillis(100), Duration.ofMillis(100));
        network.softPvcs("a", "c", 2, Contract.BEST_EFFORT);

        assertThat(network.count("a", Totals.Count.CALLS)).isOne();
        assertThat(network.at("b").interfaces().get(Layout.ifIndexTo("c")).connections())
                .isOne();
        border.restore();
    }

    @Test
    void insideADomainTheCallIsReroutedAtOnce() {
        network.cable("a-b").cut();

        assertThat(network.settle().route("a")).isEqualTo("a d b");
    }

    private void assertCallNeverCleared() {
        assertThat(network.calls("a")).hasSize(1);
        assertThat(network.count("c", Totals.Count.CALLS)).isOne();
        assertThat(network.count("a", Totals.Count.CALLS_CONNECTED)).isOne();
    }
}
