package dev.signalbox.idrp;

import static dev.signalbox.idrp.testing.Domains.neighbor;
import static dev.signalbox.idrp.testing.Domains.net;
import static dev.signalbox.idrp.testing.Domains.prefix;
import static dev.signalbox.idrp.testing.Domains.rdi;
import static dev.signalbox.idrp.testing.Domains.router;
import static dev.signalbox.idrp.testing.Hex.attribute;
import static dev.signalbox.idrp.testing.Hex.route;
import static dev.signalbox.idrp.testing.Hex.security;
import static dev.signalbox.idrp.testing.Hex.segment;
import static dev.signalbox.idrp.testing.Hex.withdrawal;
import static dev.signalbox.idrp.testing.ScriptedPeer.UPDATE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Classification;
import dev.signalbox.clnp.Demand;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.clnp.SubnetworkType;
import dev.signalbox.clnp.TrafficType;
import dev.signalbox.idrp.route.Qos;
import dev.signalbox.idrp.route.RibAtt;
import dev.signalbox.idrp.settings.ExportPolicy;
import dev.signalbox.idrp.settings.ImportPolicy;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.idrp.settings.PrefixFilter;
import dev.signalbox.idrp.testing.OneRouter;
import dev.signalbox.idrp.testing.ScriptedPeer;
import dev.signalbox.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Which route wins, who hears of it, and where packets go. */
class DecisionTest extends OneRouter {
    @Test
    void preferenceComesBeforeHopsAndHopsBeforeTheLowestNet() {
        connected(4).announce(route(1, 9, 4), FAR);
        connected(3).announce(route(1, 9, 3), FAR);
        connected(2).announce(route(1, 9, 8, 2), FAR);
        assertThat(hopTo(FAR)).isEqualTo(net(3));

        bis.putNeighbor(
                neighbor(2).imports(new ImportPolicy(PrefixFilter.ALL, 101, 9)).build());
        assertThat(hopTo(FAR)).isEqualTo(net(2));
        assertThat(bis.receivedRoutes().rows())
                .extracting(RouteRow::status)
                .containsExactly(RouteRow.Status.SELECTED, RouteRow.Status.ACCEPTED, RouteRow.Status.ACCEPTED);
    }

    @Test
    void theDiscriminatorBreaksATieOnlyWhenMultiExitIsOn() {
        connected(NeighborSettings.builder(net(2, 1), rdi(2))).announce(route(1, 2) + attribute(7, "09"), FAR);
        connected(NeighborSettings.builder(net(2, 2), rdi(2))).announce(route(1, 2) + attribute(7, "03"), FAR);
        assertThat(hopTo(FAR)).isEqualTo(net(2, 1));

        bis.configure(bis.settings().toBuilder().multiExit(true).build());
        assertThat(hopTo(FAR)).isEqualTo(net(2, 2));
    }

    @Test
    void anExternalRouteBeatsItsInternalTwinButOtherTiesGoToTheDomainsLowestBis() {
        ScriptedPeer inside = connected(NeighborSettings.builder(net(1, 0), rdi(1)));
        connected(2).announce(route(1, 2), FAR);

        inside.announce(preferring(100, route(1, segment(2, 2) + segment(2, 1), 1)), FAR);
        assertThat(hopTo(FAR)).isEqualTo(net(2));
        inside.announce(preferring(100, route(1, segment(2, 3) + segment(2, 1), 1)), FAR);
        assertThat(hopTo(FAR)).isEqualTo(inside.net);
    }

    @Test
    void internalNeighboursHearTheBestExternalRouteAndNeverEachOthers() {
        ScriptedPeer one = connected(NeighborSettings.builder(net(1, 2), rdi(1)));
        ScriptedPeer other = connected(NeighborSettings.builder(net(1, 3), rdi(1)));
        ScriptedPeer outside = connected(2);
        one.announce(preferring(200, route(1, segment(2, 9) + segment(2, 1), 1)), FAR);
        assertThat(other.plainRoute(FAR)).isNull();
        assertThat(outside.plainRoute(FAR).attributes())
                .containsEntry(3, segment(2, 9) + segment(2, 1))
                .containsEntry(13, "02");

        outside.announce(route(1, 2) + attribute(7, "05"), FAR);
        assertThat(hopTo(FAR)).isEqualTo(one.net);
        assertThat(other.plainRoute(FAR).attributes())
                .containsEntry(13, "01")
                .containsEntry(7, "05")
                .hasEntrySatisfying(1, separator -> assertThat(separator).endsWith("64"));
    }

    @Test
    void anInternalNeighbourThatDisagreesOnPreferenceIsReported() {
        ScriptedPeer inside = connected(
                NeighborSettings.builder(net(1, 2), rdi(1)).imports(new ImportPolicy(PrefixFilter.ALL, 100, 9)));
        inside.announce(preferring(7, route(1, 9, 1)), FAR);

        assertThat(events(IdrpEvent.PreferenceMismatch.class))
                .containsExactly(new IdrpEvent.PreferenceMismatch(inside.net, 7, 100));
    }

    @Test
    void aRouteThatHasBeenHereIsDiscardedQuietlyAndNoneGoesBackWhereItHasBeen() {
        ScriptedPeer peer = connected(2);
        ScriptedPeer earlier = connected(3);
        peer.announce(route(1, 1, 2), FAR);
        peer.announce(route(2, 3, 2), prefix(78));

        assertThat(hopTo(FAR)).isNull();
        assertThat(peer.adjacency().state()).isEqualTo(ConnectionState.ESTABLISHED);
        assertThat(earlier.plainRoute(prefix(78))).isNull();
    }

    @Test
    void aRouteIsReplacedByItsNlriOrItsIdentifierAndAnOverlappedOneComesBack() {
        ScriptedPeer peer = connected(2);
        peer.announce(route(1, 2), FAR);
        peer.announce(route(2, 9, 2), FAR);
        peer.send(UPDATE, withdrawal(2));
        assertThat(selected(FAR)).isEmpty();

        peer.announce(route(3, 2), prefix(79));
        peer.announce(route(3, 2), FAR, prefix(78));
        peer.announce(route(4, 9, 2), FAR);
        assertThat(selected(prefix(79))).isEmpty();
        assertThat(selected(FAR)).extracting(row -> row.attributes().hopCount()).containsExactly(2);
        peer.send(UPDATE, withdrawal(4));
        assertThat(selected(FAR)).extracting(row -> row.attributes().hopCount()).containsExactly(1);
    }

    @Test
    void filtersApplyBothWaysAndChangeWithoutARestart() {
        var notFar = new PrefixFilter(List.of(), List.of(FAR));
        ScriptedPeer source = connected(neighbor(2).imports(new ImportPolicy(notFar, null, 9)));
        ScriptedPeer sink = connected(3);
        source.announce(route(1, 2), Prefix.parse("47"), FAR);
        assertThat(hopTo(prefix(78))).isEqualTo(source.net);
        assertThat(hopTo(FAR)).as("not by the shorter prefix either").isNull();

        bis.putNeighbor(neighbor(2).build());
        assertThat(sink.plainRoute(FAR)).isNotNull();
        bis.putNeighbor(neighbor(3)
                .exports(ExportPolicy.builder().filter(notFar).build())
                .build());
        assertThat(sink.plainRoute(FAR)).isNull();
        assertThat(bis.adjacencies().rows()).allMatch(each -> each.connection().establishments() == 1);
    }

    @Test
    void loweringTheRouteLimitBelowWhatIsHeldCeasesTheConnection() {
        ScriptedPeer peer = connected(2);
        peer.announce(route(1, 2), FAR, prefix(78));
        peer.announce(route(2, 2) + security(""), FAR);
        bis.putNeighbor(
                neighbor(2).imports(new ImportPolicy(PrefixFilter.ALL, null, 1)).build());

        assertThat(peer.adjacency().state()).isEqualTo(ConnectionState.CLOSE_WAIT);
        assertThat(selected(FAR)).isEmpty();
    }

    @Test
    void packetsTakeTheLongestPrefixThatServesTheirLabel() {
        connected(neighbor(2).atscClass(AtscClass.A)).announce(route(1, 2) + security("01050202e3 01060104"), FAR);
        connected(neighbor(3).atscClass(AtscClass.A)).announce(route(1, 9, 3) + security("01050204e6 01030103"), FAR);
        connected(neighbor(4).atscClass(AtscClass.B)).announce(route(1, 4) + security("01070101"), Prefix.parse("47"));

        assertThat(hopTo(FAR, SecurityLabel.atsc(AtscClass.D))).isEqualTo(net(2));
        assertThat(hopTo(FAR, SecurityLabel.atsc(AtscClass.B))).isEqualTo(net(4));
        assertThat(hopTo(FAR, SecurityLabel.atsc(AtscClass.A)))
                .as("our own link is only class B")
                .isNull();
        assertThat(hopTo(FAR, SecurityLabel.of(TrafficType.AOC))).isEqualTo(net(2));
        assertThat(hopTo(FAR, SecurityLabel.aoc(List.of(SubnetworkType.GATELINK, SubnetworkType.VDL))))
                .isEqualTo(net(3));
        assertThat(hopTo(FAR, SecurityLabel.aoc(List.of(SubnetworkType.HF)))).isNull();
        assertThat(hopTo(FAR, SecurityLabel.of(TrafficType.AOC).classified(Classification.RESTRICTED)))
                .isEqualTo(net(3));
        assertThat(hopTo(FAR, SecurityLabel.of(TrafficType.ADMIN))).isEqualTo(net(3));
        assertThat(hopTo(FAR, SecurityLabel.MANAGEMENT)).isNull();
    }

    @Test
    void onlyTrafficThatNeedsNoApprovalFallsBackToARouteWithoutSecurity() {
        connected(neighbor(2).atscClass(AtscClass.A)).announce(route(1, 2), FAR);

        assertThat(hopTo(FAR, SecurityLabel.MANAGEMENT)).isEqualTo(net(2));
        assertThat(hopTo(FAR, SecurityLabel.of(TrafficType.ATSC))).isNull();
        assertThat(hopTo(FAR, SecurityLabel.MANAGEMENT.classified(Classification.SECRET)))
                .isNull();
    }

    @Test
    void qosAndPriorityOptionsChooseTheirOwnRibs() {
        boot(router(1).ribAtts(List.of(RibAtt.of(false, false, Qos.TRANSIT_DELAY), RibAtt.of(false, true, Qos.NONE))));
        ScriptedPeer slow = connected(2);
        ScriptedPeer quick = connected(3);
        slow.announce(
                route(1, 2)
                        + attribute(1, "0000000200")
                        + attribute(8, "0064")
                        + attribute(1, "0000000300")
                        + attribute(16, "0a"),
                FAR);
        quick.announce(route(1, 9, 3) + attribute(8, "0005") + attribute(1, "0000000200") + attribute(16, "03"), FAR);

        assertThat(Stream.of(
                        new Demand(SecurityLabel.GENERAL, 0, Demand.Metric.TRANSIT_DELAY),
                        new Demand(SecurityLabel.GENERAL, 0, Demand.Metric.EXPENSE),
                        new Demand(SecurityLabel.GENERAL, 5, Demand.Metric.NONE),
                        new Demand(SecurityLabel.GENERAL, 12, Demand.Metric.NONE)))
                .map(demand -> bis.nextHop(net(77), demand))
                .containsExactly(quick.net, slow.net, quick.net, slow.net);
    }

    @Test
    void packetsForOurOwnSystemsGoToTheIntraDomainRouter() {
        connected(2).announce(route(1, 2), Prefix.DEFAULT, prefix(1));
        assertThat(hopTo(prefix(1))).isNull();

        bis.configure(bis.settings().toBuilder().intraIs(List.of(net(1, 9))).build());
        assertThat(hopTo(prefix(1))).isEqualTo(net(1, 9));
    }

    @Test
    void everyViewGivesItsRowsInKeyOrderFromAnyKey() {
        for (int domain : List.of(3, 2)) {
            ScriptedPeer peer = connected(domain);
            peer.announce(route(2, domain), FAR, Prefix.DEFAULT);
            peer.announce(route(1, domain), FAR);
            peer.announce(route(3, domain) + security("0105020" + domain + "ff"), FAR, Prefix.parse("48"));
        }

        assertOrdered(bis.locRib(), 8);
        assertOrdered(bis.receivedRoutes(), 10);
        assertOrdered(bis.advertisedRoutes(), 10);
    }

    private static <K extends Comparable<K>> void assertOrdered(View<K, RouteRow> view, int size) {
        List<Map.Entry<K, RouteRow>> rows = new ArrayList<>();
        view.all().forEachRemaining(rows::add);
        assertThat(rows.stream().map(Map.Entry::getKey).toList())
                .hasSize(size)
                .isSorted()
                .doesNotHaveDuplicates();
        for (int i = 0; i < size; i++) {
            assertThat(view.from(rows.get(i).getKey())).toIterable().containsExactlyElementsOf(rows.subList(i, size));
            assertThat(view.get(rows.get(i).getKey())).isEqualTo(rows.get(i).getValue());
        }
    }

    private static String preferring(int preference, String attributes) {
        return attributes.substring(0, 16) + "%02x".formatted(preference) + attributes.substring(18);
    }
}
