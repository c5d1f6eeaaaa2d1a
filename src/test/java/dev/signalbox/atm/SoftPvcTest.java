package dev.signalbox.atm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.Contract;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.q2931.ReroutingCause;
import dev.signalbox.atm.settings.SoftPvc;
import dev.signalbox.atm.settings.Timers;
import dev.signalbox.atm.status.CallStatus;
import dev.signalbox.atm.status.Failure;
import dev.signalbox.atm.status.SoftPvcStatus;
import dev.signalbox.atm.status.Totals;
import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoftPvcTest {
    private final Network network = new Network(Layout.ring()).protecting("a");

    private SoftPvcStatus first() {
        return network.at("a").softPvcs().get(Network.FIRST);
    }

    @Test
    void itSaysWhyItIsDownAndRetriesUntilItConnects() {
        network.cablesAt("c").forEach(Cable::cut);
        network.softPvc("a", "c").after(Duration.ofSeconds(24));
        assertThat(first().state()).isEqualTo(SoftPvcStatus.State.WAITING);
        assertThat(first().lastFailure()).isEqualTo(new Failure(3, 0, "no route to destination (cause 3)"));
        assertThat(first().failedAttempts())
                .as("at 0, 1, 3, 7, 15 and 23 seconds")
                .isEqualTo(6);

        network.cable("d-c").restore();
        network.after(Duration.ofSeconds(8));

        assertThat(first().state()).isEqualTo(SoftPvcStatus.State.CONNECTED);
        assertThat(network.route("a")).isEqualTo("a d c");
        assertThat(network.events("a")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"a, PORT_DOWN", "c, WAITING"})
    void itGoesDownAndComesBackWithEitherPort(String end, SoftPvcStatus.State meanwhile) {
        network.softPvc("a", "c").at(end).setPortEnabled(Layout.UNI, false);
        network.settle();
        assertThat(first().state()).isEqualTo(meanwhile);
        assertThat(network.calls("c")).isEmpty();

        network.at(end).setPortEnabled(Layout.UNI, true);
        network.after(Duration.ofSeconds(2));

        assertThat(network.events("a"))
                .extracting(event -> event.getClass().getSimpleName())
                .containsExactly("SoftPvcDown", "SoftPvcRestored");
        network.assertNothingLeaks();
    }

    @Test
    void aFarEndThatIsTakenOrMissingIsNamed() {
        network.softPvc("b", "c").softPvc("a", "c");
        AtmAddress noSuchPort = network.at("c").settings().self().portAddress(7);
        network.at("a").putSoftPvc(new SoftPvc("lost", Network.FIRST.plus(1), 1, noSuchPort, Contract.BEST_EFFORT));
        network.settle();

        assertThat(network.at("a").softPvcs().rows())
                .extracting(pvc -> pvc.lastFailure().cause())
                .containsExactly(34, 1);
        network.assertNothingLeaks();
    }

    @Test
    void aRunGoesOnAtTheNextVpiAndMayEndElsewhereOnItsOwnSwitch() {
        var last = new Endpoint(Layout.UNI, 0, 65_535);
        network.at("a").putSoftPvc(new SoftPvc("local", last, 2, Layout.userAt("a"), 9, 40, Contract.BEST_EFFORT));

        assertThat(network.settle().calls("a"))
                .extracting(call -> call.endpoint().toString())
                .containsExactly("100:0/65535", "100:1/32", "100:9/40", "100:9/41");
        network.assertNothingLeaks();
    }

    @Test
    void changingTheCountLeavesTheRestConnectedAndChangingMoreReconnects() {
        CallStatus kept =
                network.softPvcs("a", "c", 600, Contract.BEST_EFFORT).calls("a").get(0);

        assertThat(network.softPvcs("a", "c", 2, Contract.BEST_EFFORT).calls("a"))
                .hasSize(2)
                .startsWith(kept);
        assertThat(network.softPvcs("a", "b", 3, Contract.BEST_EFFORT).calls("b"))
                .hasSize(3);
        assertThat(network.calls("c")).isEmpty();
        assertThat(network.at("a").softPvcRuns().get("test").connected()).isEqualTo(3);
        network.assertNothingLeaks();
    }

    @Test
    void aLargeRunThatCannotConnectTriesOnlyAFewAtATime() {
        network.cablesAt("c").forEach(Cable::cut);
        network.softPvcs("a", "c", 5000, Contract.BEST_EFFORT);

        assertThat(network.count("a", Totals.Count.CALLS_FAILED)).isEqualTo(256);
        assertThat(network.at("a").softPvcs().rows())
                .allMatch(pvc -> pvc.lastFailure().cause() == 3);
    }

    @ParameterizedTest
    @CsvSource({"2, a b c", "4, a d c"})
    void atStartUpItWaitsALittleForItsBestPath(int seconds, String route) {
        var starting = new Network(Layout.ring().timers(Timers.DEFAULT));
        starting.cable("b-c").cut();
        starting.softPvc("a", "c")
                .after(Duration.ofSeconds(seconds))
                .cable("b-c")
                .restore();

        assertThat(starting.settle().route("a")).isEqualTo(route);
    }

    @Test
    void aRestartedDestinationRefusesTheOldKeyAndTheSoftPvcStartsAfresh() {
        network.softPvc("a", "c").reboot("c");
        network.cablesAt("c").forEach(Cable::restore);
        network.after(Duration.ofSeconds(2));

        assertThat(network.cable("b-c").last("c", MessageType.RELEASE_COMPLETE).find(ReroutingCause.TYPE))
                .isEqualTo(ReroutingCause.UNKNOWN_KEY);
        assertThat(network.onlyCall("a").localIncarnation()).isZero();
        network.assertNothingLeaks();
    }

    @Test
    void aReloadKeepsCallsOnLinksThatStayAndReroutesTheRest() {
        CallStatus call = network.softPvc("a", "c").onlyCall("a");
        Layout reweighed = Layout.of("a-b:99 b-c a-d:20 d-c:20");
        assertThat(network.names())
                .allSatisfy(name -> assertThat(network.at(name).configure(reweighed.settings(name)))
                        .isEmpty());
        assertThat(network.settle().route("a")).isEqualTo("a b c");

        Layout shorter = Layout.of("a-b a-d d-c");
        assertThat(network.names().stream().map(name -> network.at(name).configure(shorter.settings(name))))
                .containsExactly(Set.of(), Set.of(3), Set.of(2), Set.of());

        assertThat(network.settle().onlyCall("a")).isSameAs(call);
        assertThat(call.route()).hasToString("a d c");
        network.assertNothingLeaks();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "c"})
    void aPortThatAReloadRemovesAndRestoresTakesItsSoftPvcsWithIt(String end) {
        network.softPvc("a", "c").at(end).configure(Layout.ring().ports(end).settings(end));
        assertThat(network.settle().calls("a")).isEmpty();

        network.at(end).configure(Layout.ring().settings(end));

        assertThat(network.after(Duration.ofSeconds(2)).calls("c")).hasSize(1);
        network.assertNothingLeaks();
    }
}
