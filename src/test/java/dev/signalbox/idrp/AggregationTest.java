package dev.signalbox.idrp;

import static dev.signalbox.idrp.testing.Domains.neighbor;
import static dev.signalbox.idrp.testing.Domains.net;
import static dev.signalbox.idrp.testing.Domains.prefix;
import static dev.signalbox.idrp.testing.Domains.router;
import static dev.signalbox.idrp.testing.Hex.attribute;
import static dev.signalbox.idrp.testing.Hex.hex;
import static dev.signalbox.idrp.testing.Hex.route;
import static dev.signalbox.idrp.testing.Hex.security;
import static dev.signalbox.idrp.testing.Hex.segment;
import static dev.signalbox.idrp.testing.Hex.withdrawal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Demand;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.clnp.SubnetworkType;
import dev.signalbox.idrp.settings.Aggregation;
import dev.signalbox.idrp.settings.ExportPolicy;
import dev.signalbox.idrp.settings.ExternalRoute;
import dev.signalbox.idrp.settings.ImportPolicy;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.idrp.settings.PrefixFilter;
import dev.signalbox.idrp.settings.Subnetwork;
import dev.signalbox.idrp.testing.OneRouter;
import dev.signalbox.idrp.testing.ScriptedPeer;
import dev.signalbox.idrp.testing.ScriptedPeer.Heard;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** ATN SARPs 5.8.3.2.5 and 5.8.3.2.6, clause by clause. */
class AggregationTest extends OneRouter {
    private static final Prefix ISLAND = Prefix.parse("4901");
    private static final Prefix EAST = Prefix.parse("490101");
    private static final Prefix WEST = Prefix.parse("490102");
    private static final Prefix HOME = Prefix.parse("490103");

    /** 5.1 and 5.2 (a). */
    @Test
    void routesThatDifferInSecurityAreAllSelectedButOfEqualOnesOnlyTheBest() {
        connected(2).announce(route(1, 9, 2) + security("01050202ff"), FAR);
        connected(3).announce(route(1, 9, 8, 3) + security("01050203ff"), FAR);
        connected(4).announce(route(1, 9, 8, 4) + security("01050202ff"), FAR);

        assertThat(selected(FAR)).extracting(RouteRow::peer).containsExactly(net(2), net(3));
    }

    /** 5.2 (b). */
    @ParameterizedTest
    @CsvSource({"200, 01060101, false", "200, '', true", "50, 01060101, true"})
    void aLessPreferredRouteUnderAPreferredOneWithOtherTagsIsNotSelected(
            int preference, String tags, boolean selected) {
        ScriptedPeer narrow = connected(3);
        narrow.announce(
                route(1, 3) + security(""),
                Prefix.parse("490001"),
                EAST,
                Prefix.parse("4901ffff80/33"),
                Prefix.parse("490200"));
        ScriptedPeer wide = connected(neighbor(2).imports(new ImportPolicy(PrefixFilter.ALL, preference, 9)));
        wide.announce(route(1, 2) + security(tags), ISLAND);

        assertThat(bis.locRib().rows().filter(row -> row.peer().equals(narrow.net)))
                .hasSize(selected ? 4 : 2);
        assertThat(selected(EAST)).hasSize(selected ? 1 : 0);
        wide.send(ScriptedPeer.UPDATE, withdrawal(1));
        assertThat(bis.locRib().rows().filter(row -> row.peer().equals(narrow.net)))
                .hasSize(4);
    }

    /** 6.3.1 to 6.3.4, with note 3. */
    @Test
    void equalNlriIsTrulyAggregatedForEachNeighbourFromTheRoutesItMayHave() {
        ScriptedPeer west = connected(2);
        ScriptedPeer east = connected(3);
        ScriptedPeer third = connected(4);
        west.announce(route(1, 9, 2) + security("01050202ff") + attribute(2, ""), FAR);
        east.announce(route(1, 9, 8, 3) + security("01050203ff"), FAR);

        assertThat(third.routes())
                .filteredOn(heard -> heard.nlri().contains(FAR))
                .hasSize(1);
        assertThat(third.atnRoute(FAR).path()).isEqualTo(segment(2, 9) + segment(1, 2, 3, 8) + segment(2, 1));
        assertThat(third.atnRoute(FAR).attributes()).containsEntry(13, "04").containsEntry(2, "");
        assertThat(west.atnRoute(FAR).tags()).isEqualTo("01050203ff");
        assertThat(east.atnRoute(FAR).tags()).isEqualTo("01050202ff");

        east.send(ScriptedPeer.UPDATE, withdrawal(1));
        assertThat(third.atnRoute(FAR).path()).isEqualTo(segment(2, 9, 2) + segment(2, 1));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            6.4.2.1 each subnetwork is kept                  | 01050202ff | 01050205e2 | 01050202ff 01050205e2
            6.4.2.2, 6.4.2.3 one tag a type, joined by OR    | 01050202e2 | 01050202e4 | 01050202e6
            6.4.3.1.1, 6.4.3.3.5 no class in any gives none  | ''         | 0163 01aa  | ''
            6.4.3.3.1 a class in one is kept                 | 01060104   | ''         | 01060104
            6.4.3.3.2 a shared name is kept                  | 01070101   | 01070104   | 01070105
            6.4.3.3.3 different names give the one for both  | 01070101   | 01060104   | 01060105
            6.4.3.3.3 so does a route with no class          | 01070101   | ''         | 01060101
            6.4.3.3.4 classes are joined by OR               | 01060182   | 01060114   | 01060196
            the weaker classification is kept                | 01030104   | 01030102   | 01030102
            """)
    void tagsOfEqualNlriAreJoined(String clause, String one, String other, String expected) {
        ScriptedPeer next = connected(neighbor(4).atscClass(AtscClass.A));
        connected(2).announce(route(1, 2) + security(one), FAR);
        connected(3).announce(route(1, 3) + security(other), FAR);

        assertThat(next.atnRoute(FAR).tags()).as(clause).isEqualTo(hex(expected));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            6.4.1.1 ATSC and other routes stay apart           | 01060101   | ''         |
            6.4.1.2 ATSC-only and shared routes stay apart     | 01060101   | 01070101   |
            6.4.1.3, 6.4.2.1 subnetworks are gathered          | 01050202ff | 01050205e2 | 01050202ff 01050205e2
            6.4.3.2.1 the name is kept                         | 01070102   | 01070102   | 01070102
            6.4.3.2.2, 6.4.3.2.3 only the lowest class is set  | 01060103   | 01060108   | 01060108
            """)
    void tagsOfDifferentNlriAreJoinedByPolicy(String clause, String one, String other, String expected) {
        ScriptedPeer next = aggregating(new Aggregation(PrefixFilter.under(ISLAND), null));
        connected(2).announce(route(1, 2) + security(one), EAST);
        connected(3).announce(route(1, 3) + security(other), WEST);

        assertThat(next.atnRoute(EAST).nlri())
                .as(clause)
                .isEqualTo(expected == null ? List.of(EAST) : List.of(EAST, WEST));
        assertThat(next.atnRoute(WEST).tags()).isEqualTo(hex(expected == null ? other : expected));
    }

    /** 6.2.4, by which 6.2.1 and 6.2.2 are configured. */
    @Test
    void eachNeighboursFiltersChooseWhatIsAggregated() {
        ScriptedPeer next = aggregating(new Aggregation(new PrefixFilter(List.of(ISLAND), List.of(HOME)), null));
        ScriptedPeer plain = connected(5);
        connected(2).announce(route(1, 2), EAST, HOME, FAR);
        connected(3).announce(route(1, 3), WEST);

        assertThat(learnt(next)).containsExactlyInAnyOrder(List.of(EAST, WEST), List.of(HOME), List.of(FAR));
        assertThat(next.plainRoute(EAST).path()).isEqualTo(segment(1, 2, 3) + segment(2, 1));
        assertThat(learnt(plain)).hasSize(4);
    }

    /** 6.1.1 and 6.2.3. */
    @Test
    void aSummaryStandsForItsPrefixesWhileAnyOfThemIsLeft() {
        ScriptedPeer next = aggregating(new Aggregation(PrefixFilter.under(ISLAND), ISLAND));
        ScriptedPeer east = connected(2);
        ScriptedPeer west = connected(3);
        east.announce(route(1, 2), EAST);
        west.announce(route(1, 3), WEST);
        assertThat(learnt(next)).containsExactly(List.of(ISLAND));

        east.send(ScriptedPeer.UPDATE, withdrawal(1));
        assertThat(next.plainRoute(ISLAND).path()).isEqualTo(segment(2, 3) + segment(2, 1));
        west.send(ScriptedPeer.UPDATE, withdrawal(1));
        assertThat(learnt(next)).isEmpty();
    }

    @Test
    void routesThatCannotJoinTheSummaryStayListedAndInheritIt() {
        ScriptedPeer next = aggregating(new Aggregation(PrefixFilter.under(ISLAND), ISLAND));
        ScriptedPeer peer = connected(2);
        peer.announce(route(1, 2) + security(""), EAST);
        peer.announce(route(2, 2) + security("01060101"), WEST);
        assertThat(learnt(next)).containsExactly(List.of(ISLAND), List.of(WEST));

        peer.send(ScriptedPeer.UPDATE, withdrawal(1));
        assertThat(learnt(next)).containsExactly(List.of(ISLAND));
        assertThat(next.atnRoute(ISLAND).tags()).isEqualTo("01060101");
    }

    @Test
    void anAggregateTooLargeForOneUpdateIsSplit() {
        ScriptedPeer next = aggregating(new Aggregation(PrefixFilter.ALL, null));
        ScriptedPeer peer = connected(2);
        for (int i = 1000; i < 1400; i++) {
            peer.announce(route(i, i, 2), prefix(i));
        }

        assertThat(learnt(next))
                .hasSizeBetween(2, 4)
                .flatMap(nlri -> nlri)
                .hasSize(400)
                .doesNotHaveDuplicates();
    }

    @Test
    void changingTheRulesRegroupsWhatWasSent() {
        ScriptedPeer next = aggregating(new Aggregation(PrefixFilter.under(ISLAND), ISLAND));
        connected(2).announce(route(1, 2), EAST, WEST);
        NeighborSettings summarised = next.adjacency().settings();

        bis.putNeighbor(neighbor(4).build());
        assertThat(learnt(next)).containsExactlyInAnyOrder(List.of(EAST), List.of(WEST));
        bis.putNeighbor(summarised);
        assertThat(learnt(next)).containsExactly(List.of(ISLAND));
    }

    @Test
    void aRingOfRoutersWithDifferentSubnetworksToOneAircraftComesToRest() {
        List<Bis> ring = IntStream.of(11, 12, 13)
                .mapToObj(domain -> network.add(router(domain)))
                .toList();
        for (int i = 0; i < ring.size(); i++) {
            network.connect(ring.get(i), ring.get((i + 1) % ring.size()));
            ring.get(i)
                    .setExternalRoutes(
                            net(77),
                            List.of(ExternalRoute.to(FAR)),
                            List.of(new Subnetwork(SubnetworkType.values()[i], Subnetwork.ALL_TRAFFIC, null)));
        }

        assertComesToRest(ring);
        for (Bis from : ring) {
            assertThat(network.trace(
                            from.settings().net(), net(77), Demand.of(SecurityLabel.aoc(List.of(SubnetworkType.VDL)))))
                    .endsWith(net(12), net(77));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 6})
    void aRingOfRoutersThatAggregateEachOthersRoutesComesToRestWithNoLoop(int size) {
        ExportPolicy all = ExportPolicy.builder()
                .aggregations(List.of(new Aggregation(PrefixFilter.ALL, null)))
                .build();
        network.impair(0, 0, Duration.ofMillis(200));
        List<Bis> ring = IntStream.range(11, 11 + size)
                .mapToObj(domain -> network.add(router(domain)))
                .toList();
        for (int i = 0; i < size; i++) {
            network.connect(ring.get(i), ring.get((i + 1) % size), neighbor -> neighbor.exports(all));
        }

        assertComesToRest(ring);
        for (int to = 11; to < 11 + size; to++) {
            // An aggregate's path can bar a destination both ways round. Its packets are then refused at the start.
            List<Nsap> hops = network.trace(net(11), net(to, 7), Demand.NONE);
            assertThat(hops).doesNotHaveDuplicates().endsWith(hops.size() > 1 ? net(to) : net(11));
        }
    }

    @Test
    void aSummaryStillHidesAPrefixThatOnlyFlaps() {
        ScriptedPeer next = aggregating(new Aggregation(PrefixFilter.under(ISLAND), ISLAND));
        ScriptedPeer peer = connected(2);
        peer.announce(route(1, 2), EAST);
        for (int i = 0; i < 20; i++) {
            peer.send(ScriptedPeer.UPDATE, withdrawal(2));
            peer.announce(route(2, 2), WEST);
        }

        assertThat(learnt(next)).containsExactly(List.of(ISLAND));
    }

    /** 6.3.1: local policy selects first. */
    @Test
    void aRouteThatServesNoFurtherTrafficCanBeLeftOutOfTheAggregate() {
        ScriptedPeer next = connected(neighbor(4)
                .atscClass(AtscClass.A)
                .exports(ExportPolicy.builder().redundantRoutes(false).build()));
        connected(2).announce(route(1, 9, 2) + security("01060104"), FAR);
        connected(3).announce(route(1, 9, 8, 3) + security("01060101"), FAR);

        assertThat(next.atnRoute(FAR).path()).isEqualTo(segment(2, 9, 8, 3) + segment(2, 1));
        assertThat(next.atnRoute(FAR).tags()).isEqualTo("01060101");
    }

    private void assertComesToRest(List<Bis> routers) {
        Supplier<List<Long>> sent = () -> routers.stream()
                .flatMap(each -> each.adjacencies().rows())
                .map(each -> each.connection().updatesOut())
                .toList();
        network.settle();
        List<Long> before = sent.get();
        network.clock.advanceUntil(() -> !sent.get().equals(before), Duration.ofMinutes(10));

        assertThat(sent.get()).isEqualTo(before);
    }

    private ScriptedPeer aggregating(Aggregation rule) {
        return connected(neighbor(4)
                .atscClass(AtscClass.A)
                .exports(ExportPolicy.builder().aggregations(List.of(rule)).build()));
    }

    /** The NLRI of each route, leaving out the BIS's own prefix. */
    private static List<List<Prefix>> learnt(ScriptedPeer peer) {
        return peer.routes().stream()
                .map(Heard::nlri)
                .map(nlri ->
                        nlri.stream().filter(each -> !each.equals(prefix(1))).toList())
                .filter(nlri -> !nlri.isEmpty())
                .toList();
    }
}
