package dev.signalbox.node.idrp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Demand;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Options;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.clnp.Snpa;
import dev.signalbox.clnp.pdu.ClnpPdu;
import dev.signalbox.clnp.pdu.Demands;
import dev.signalbox.clnp.pdu.Header;
import dev.signalbox.clnp.pdu.Hello;
import dev.signalbox.clnp.pdu.PduType;
import dev.signalbox.config.idrp.IdrpValues;
import dev.signalbox.config.idrp.Neighbor;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.idrp.settings.DomainMetrics;
import dev.signalbox.testing.ManualClock;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a router sends packets for its configured neighbours and for the systems that say hello. */
class LinksTest {
    private static final Nsap NET = Nsap.parse("49.0001.000000000001.00");
    private static final Nsap HOST = Nsap.parse("49.0001.0000000000aa.01");
    private static final Nsap INTRA_IS = Nsap.parse("49.0001.0000000000bb.00");
    private static final Nsap NEIGHBOR = Nsap.parse("49.0001.000000000002.00");
    private static final Snpa HERE = IdrpValues.ADDRESS.parse("192.0.2.1:1");
    private static final Snpa THERE = IdrpValues.ADDRESS.parse("192.0.2.2:2");
    private static final Duration HOLD = Duration.ofSeconds(10);

    private final ManualClock clock = new ManualClock();
    private final List<Snpa> sent = new ArrayList<>();
    private final Router router = new Router(
            BisSettings.builder(NET, Nsap.parse("49.0001"))
                    .internalSystems(List.of(Prefix.parse("49.0001"), Prefix.parse("49.0077")))
                    .intraIs(List.of(INTRA_IS))
                    .build(),
            clock,
            event -> {});
    private final LocalSystems localSystems = new LocalSystems(router, clock, (to, npdu) -> sent.add(to));
    private final GroundLinks groundLinks = new GroundLinks(router, (to, npdu) -> sent.add(to));

    @Test
    void anEndSystemIsReachedWhereItLastSaidHelloUntilItsHoldingTimeEnds() {
        localSystems.hear(HERE, Hello.esh(HOST, HOLD));
        localSystems.hear(THERE, Hello.esh(HOST, HOLD));
        assertThat(wayTo(HOST, SecurityLabel.GENERAL)).containsExactly(THERE);

        clock.advance(HOLD);
        assertThat(wayTo(HOST, SecurityLabel.GENERAL)).isEmpty();
    }

    @Test
    void aHelloCannotClaimAForeignAddressOrANeighbours() {
        Nsap foreign = Nsap.parse("49.0002.0000000000aa.01");
        connect(neighbor().withAddress(THERE));
        localSystems.hear(HERE, Hello.esh(foreign, HOLD));
        localSystems.hear(HERE, Hello.esh(NEIGHBOR, HOLD));
        localSystems.hear(HERE, Hello.ish(HOST, HOLD, Options.NONE));

        assertThat(wayTo(foreign, SecurityLabel.GENERAL)).isEmpty();
        assertThat(wayTo(HOST, SecurityLabel.GENERAL)).isEmpty();
        assertThat(wayTo(NEIGHBOR, SecurityLabel.GENERAL)).containsExactly(THERE);
    }

    @Test
    void packetsForOtherInternalSystemsGoToTheIntraDomainRouter() {
        localSystems.hear(HERE, Hello.ish(INTRA_IS, HOLD, Options.NONE));
        clock.advance(Duration.ofSeconds(1));

        assertThat(wayTo(Nsap.parse("49.0077.01"), SecurityLabel.GENERAL)).containsExactly(HERE);
    }

    @Test
    void onlySoManySystemsAreRecordedAndClosingLeavesNoTimer() {
        int before = clock.runningTimers();
        IntStream.range(0, 2000)
                .forEach(n -> localSystems.hear(HERE, Hello.esh(Nsap.parse("49.0077.%04x".formatted(n)), HOLD)));
        assertThat(clock.runningTimers() - before).isEqualTo(LocalSystems.MAX_SYSTEMS);

        localSystems.forgetAll();
        router.close();
        clock.advance(Duration.ZERO);
        assertThat(clock.runningTimers()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"C, C, true", "C, D, true", "C, B, false", ", H, false"})
    void aGroundLinkCarriesOnlyTheClassesThatItIsApprovedFor(AtscClass approved, AtscClass wanted, boolean crosses) {
        for (Nsap rdi : List.of(neighbor().rdi(), router.bis().settings().rdi())) {
            connect(neighbor().withRdi(rdi).withAddress(THERE).with(settings -> settings.atscClass(approved)));

            assertThat(wayTo(NEIGHBOR, SecurityLabel.atsc(wanted)))
                    .as("to %s", rdi)
                    .hasSize(crosses ? 1 : 0);
        }
    }

    @Test
    void anAtscOnlyLinkCarriesNoOtherTrafficButItsBispdus() {
        connect(neighbor()
                .withAddress(THERE)
                .with(settings -> settings.atscClass(AtscClass.A).atscOnly(true)));
        router.bis().start(NEIGHBOR);
        clock.advance(Duration.ofMillis(100));

        assertThat(sent).containsExactly(THERE);
        assertThat(wayTo(NEIGHBOR, SecurityLabel.MANAGEMENT)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 0, true", "1, 0, false", "5, 4, false", "5, 5, true", "14, 14, true"})
    void aPacketBelowTheDomainsPriorityIsReportedAndNotForwarded(int lowest, int priority, boolean crosses) {
        router.bis()
                .configure(router.bis().settings().toBuilder()
                        .metrics(new DomainMetrics(0, 0, 1, 1, lowest))
                        .build());
        connect(neighbor().withAddress(THERE));
        localSystems.hear(HERE, Hello.esh(HOST, HOLD));
        sent.clear();
        Options options = Demands.toOptions(new Demand(SecurityLabel.GENERAL, priority, Demand.Metric.NONE));
        Header header = Header.of(PduType.DATA, NEIGHBOR, HOST, options).reportingErrors();

        router.forwarder().receive(new ClnpPdu(header, Octets.EMPTY).encode());

        assertThat(sent).containsExactly(crosses ? THERE : HERE);
    }

    @Test
    void aHostIsTrustedOnlyWhileANeighbourIsThere() {
        connect(neighbor().withAddress(HERE));
        connect(neighbor().withAddress(THERE));
        assertThat(List.of(groundLinks.leadTo(HERE.host()), groundLinks.leadTo(THERE.host())))
                .containsExactly(false, true);

        connect(neighbor());
        assertThat(groundLinks.leadTo(THERE.host())).isFalse();
        assertThat(wayTo(NEIGHBOR, SecurityLabel.GENERAL)).isEmpty();
    }

    private static Neighbor neighbor() {
        return Neighbor.blank(NEIGHBOR).withRdi(Nsap.parse("49.0002")).withInService(true);
    }

    private void connect(Neighbor neighbor) {
        groundLinks.setUp(true);
        router.bis().putNeighbor(neighbor.settings());
        groundLinks.connect(neighbor);
    }

    private List<Snpa> wayTo(Nsap destination, SecurityLabel label) {
        sent.clear();
        Header header = Header.of(PduType.DATA, destination, NET, Demands.toOptions(Demand.of(label)));
        router.forwarder().originate(new ClnpPdu(header, Octets.EMPTY));
        return List.copyOf(sent);
    }
}
