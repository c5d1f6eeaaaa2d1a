package dev.signalbox.idrp;

import static dev.signalbox.idrp.testing.Domains.neighbor;
import static dev.signalbox.idrp.testing.Domains.net;
import static dev.signalbox.idrp.testing.Domains.prefix;
import static dev.signalbox.idrp.testing.Domains.rdi;
import static dev.signalbox.idrp.testing.Domains.router;
import static dev.signalbox.idrp.testing.Hex.attribute;
import static dev.signalbox.idrp.testing.Hex.hex;
import static dev.signalbox.idrp.testing.Hex.lv;
import static dev.signalbox.idrp.testing.Hex.rdis;
import static dev.signalbox.idrp.testing.Hex.route;
import static dev.signalbox.idrp.testing.Hex.segment;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.idrp.route.Confederations;
import dev.signalbox.idrp.route.Qos;
import dev.signalbox.idrp.route.RibAtt;
import dev.signalbox.idrp.settings.DomainMetrics;
import dev.signalbox.idrp.settings.ExportPolicy;
import dev.signalbox.idrp.testing.OneRouter;
import dev.signalbox.idrp.testing.ScriptedPeer;
import dev.signalbox.wire.Octets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What each attribute becomes on its way to another domain. */
class AdvertisementTest extends OneRouter {
    private static final String OTHER_RIB_ATTS = "04 0108 0109 010a 0110";

    @Test
    void theDomainAddsItsOwnMetrics() {
        List<RibAtt> ribAtts = List.of(
                RibAtt.of(false, false, Qos.TRANSIT_DELAY),
                RibAtt.of(false, false, Qos.RESIDUAL_ERROR),
                RibAtt.of(false, false, Qos.EXPENSE),
                RibAtt.of(false, true, Qos.NONE));
        boot(router(1).ribAtts(ribAtts).metrics(new DomainMetrics(5, 0x80000000L, 0x20, 9, 6)));
        ScriptedPeer next = network.script(bis, neighbor(3));
        next.establishWith(next.openBody(OTHER_RIB_ATTS));
        ScriptedPeer source = connected(2);
        source.announce(route(1, 2) + attribute(8, "0010"), FAR);
        source.announce(route(2, 2) + attribute(9, "80000000"), FAR);
        source.announce(route(3, 2) + attribute(10, "fff0"), FAR);
        source.announce(route(4, 2) + attribute(16, "02"), FAR);

        assertThat(next.find(FAR, Set.of(8)).attributes())
                .containsEntry(8, "0015")
                .containsEntry(13, "02")
                .containsEntry(15, "09");
        assertThat(next.find(FAR, Set.of(9)).attributes()).containsEntry(9, "c0000000");
        assertThat(next.find(FAR, Set.of(10)).attributes()).containsEntry(10, "ffff");
        assertThat(next.find(FAR, Set.of(16)).attributes()).containsEntry(16, "06");
        assertThat(next.atnRoute(prefix(1)))
                .as("a RIB-Att that its OPEN did not list")
                .isNull();

        bis.configure(bis.settings().toBuilder().metrics(DomainMetrics.DEFAULT).build());
        assertThat(next.find(FAR, Set.of(16)).attributes())
                .containsEntry(16, "02")
                .containsEntry(15, "01");
    }

    @Test
    void theDiscriminatorIsOursAndOnlyTransitiveUnknownsGoOnMarkedPartial() {
        ScriptedPeer next = connected(
                neighbor(3).exports(ExportPolicy.builder().multiExitDisc(4).build()));
        ScriptedPeer plain = connected(4);
        connected(2)
                .announce(
                        route(1, 2) + attribute(7, "09") + attribute(0xc0, 200, "aa") + attribute(0x80, 201, "bb"),
                        FAR);

        assertThat(next.plainRoute(FAR).attributes()).containsEntry(7, "04");
        assertThat(plain.plainRoute(FAR).attributes()).containsOnlyKeys(1, 3, 13, 15, 200);
        assertThat(plain.takeBodies(ScriptedPeer.UPDATE)).last().asString().contains("e0c80001aa");
    }

    @Test
    void distributionListsAreObeyedAndOnlyEverNarrowed() {
        ScriptedPeer narrowing = connected(neighbor(3)
                .exports(ExportPolicy.builder()
                        .neverDistributeTo(List.of(rdi(8)))
                        .build()));
        ScriptedPeer listing = connected(neighbor(4)
                .exports(
                        ExportPolicy.builder().distributeOnlyTo(List.of(rdi(9))).build()));
        ScriptedPeer member = connected(neighbor(5), 50);
        ScriptedPeer source = connected(2);
        source.announce(route(1, 2) + attribute(5, "04" + rdis(1, 3, 8, 50)), FAR);
        source.announce(route(2, 2) + attribute(6, "01" + rdis(50)), prefix(78));

        assertThat(narrowing.plainRoute(FAR).attributes()).containsEntry(5, "03" + rdis(1, 3, 50));
        assertThat(narrowing.plainRoute(prefix(78)).attributes()).containsEntry(6, "02" + rdis(50, 8));
        assertThat(listing.plainRoute(FAR)).isNull();
        assertThat(listing.plainRoute(prefix(1)).attributes()).containsEntry(5, "02" + rdis(4, 9));
        assertThat(member.plainRoute(FAR)).isNotNull();
        assertThat(member.plainRoute(prefix(78))).isNull();
    }

    @Test
    void aRouteServerPassesOnANextHopThatAllowsIt() {
        boot(router(1).routeServer(true).localSnpas(List.of(Octets.of(0xab, 0xcd))));
        ScriptedPeer next = connected(3);
        ScriptedPeer source = connected(2);
        source.announce(route(1, 2) + attribute(4, nextHop("ff", 2, "01 021f")), FAR);
        source.announce(route(2, 2) + attribute(4, nextHop("00", 2, "01 021f")), prefix(78));

        assertThat(next.plainRoute(FAR).attributes()).containsEntry(4, nextHop("ff", 2, "01 021f"));
        assertThat(next.plainRoute(prefix(78)).attributes()).containsEntry(4, nextHop("ff", 1, "01 04abcd"));
        assertThat(source.adjacency().peerSnpas()).containsExactly(Octets.of(0x1f));

        bis.configure(bis.settings().toBuilder().routeServer(false).build());
        assertThat(next.plainRoute(FAR).attributes()).doesNotContainKey(4);
    }

    @Test
    void packetsGoStraightToANamedNextHopWhileItIsANeighbour() {
        connected(2).announce(route(1, 2) + attribute(4, nextHop("ff", 3, "00")), FAR);
        assertThat(hopTo(FAR)).isEqualTo(net(2));
        connected(3);
        assertThat(hopTo(FAR)).isEqualTo(net(3));
    }

    @Test
    void aConfederationHidesItsMembersFromOutsiders() {
        boot(router(1).confederations(new Confederations(List.of(List.of(rdi(60), rdi(50))))));
        ScriptedPeer inner = connected(neighbor(2), 60, 50);
        ScriptedPeer outer = connected(neighbor(3), 60);
        ScriptedPeer outsider = connected(4);
        outsider.announce(route(1, 4), prefix(4));
        outsider.announce(route(2, 60, 4), prefix(78));
        inner.announce(route(1, segment(2, 9) + segment(3, 60, 50) + segment(2, 2), 2), FAR);

        assertThat(inner.plainRoute(prefix(1)).path()).isEqualTo(segment(3, 60, 50) + segment(2, 1));
        assertThat(inner.plainRoute(prefix(4)).path()).isEqualTo(segment(2, 4) + segment(3, 60, 50) + segment(2, 1));
        assertThat(outer.plainRoute(FAR).path()).isEqualTo(segment(2, 9) + segment(3, 60) + segment(2, 50));
        assertThat(outsider.plainRoute(FAR).path()).isEqualTo(segment(2, 9) + segment(2, 60));
        assertThat(selected(prefix(78))).as("a route may not enter twice").isEmpty();
    }

    @Test
    void aPathThatMissesOrMisordersOurConfederationsIsAnError() {
        boot(router(1).confederations(new Confederations(List.of(List.of(rdi(60), rdi(50))))));
        ScriptedPeer missing = connected(neighbor(2), 60, 50);
        ScriptedPeer misordered = connected(neighbor(3), 60, 50);
        missing.announce(route(1, 2), FAR);
        misordered.announce(route(1, segment(3, 50, 60) + segment(2, 3), 1), FAR);

        assertThat(List.of(missing, misordered))
                .flatMap(peer -> peer.takeBodies(ScriptedPeer.ERROR))
                .containsExactly("020a", "020a");
    }

    @Test
    void hierarchicalRecordingKeepsARouteThatHasEnteredAConfederationInsideIt() {
        boot(router(1).confederations(new Confederations(List.of(List.of(rdi(60))))));
        ExportPolicy recording =
                ExportPolicy.builder().hierarchicalRecording(true).build();
        ScriptedPeer member = connected(neighbor(2).exports(recording), 60);
        ScriptedPeer nested = connected(neighbor(3).exports(recording), 60, 50);
        ScriptedPeer outsider = connected(neighbor(4).exports(recording));
        member.announce(route(1, segment(3, 60) + segment(2, 2), 1) + attribute(12, "00"), FAR);

        assertThat(member.plainRoute(prefix(1)).attributes()).containsEntry(12, "01");
        assertThat(nested.plainRoute(prefix(1)).attributes()).containsEntry(12, "00");
        assertThat(outsider.plainRoute(prefix(1)).attributes()).doesNotContainKey(12);
        assertThat(nested.plainRoute(FAR).attributes()).containsEntry(12, "00");
        assertThat(outsider.plainRoute(FAR)).isNull();
    }

    private static String nextHop(String serverAllowed, int domain, String snpas) {
        return hex(serverAllowed + "010181" + lv(net(domain).octets().toHex()) + snpas);
    }
}
