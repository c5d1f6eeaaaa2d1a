package dev.signalbox.idrp;

import static dev.signalbox.idrp.testing.Domains.neighbor;
import static dev.signalbox.idrp.testing.Domains.net;
import static dev.signalbox.idrp.testing.Domains.prefix;
import static dev.signalbox.idrp.testing.Domains.router;
import static dev.signalbox.idrp.testing.Hex.hex;
import static dev.signalbox.idrp.testing.Hex.route;
import static dev.signalbox.idrp.testing.Hex.security;
import static dev.signalbox.idrp.testing.Hex.segment;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Classification;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.clnp.SubnetworkType;
import dev.signalbox.clnp.TrafficType;
import dev.signalbox.idrp.settings.ExternalRoute;
import dev.signalbox.idrp.settings.Role;
import dev.signalbox.idrp.settings.Subnetwork;
import dev.signalbox.idrp.testing.Hex;
import dev.signalbox.idrp.testing.OneRouter;
import dev.signalbox.idrp.testing.ScriptedPeer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ATN SARPs 5.8.3.2.2 to 5.8.3.2.4, clause by clause. Tags are in hex: name length, name, tag length, tag. */
class SecurityTaggingTest extends OneRouter {
    private static final Subnetwork VDL_A = new Subnetwork(SubnetworkType.VDL, Subnetwork.ALL_TRAFFIC, AtscClass.A);
    private static final Subnetwork AMSS_C =
            new Subnetwork(SubnetworkType.AMSS, Set.of(TrafficType.ATSC, TrafficType.AOC), AtscClass.C);
    private static final Subnetwork GATELINK_AOC =
            new Subnetwork(SubnetworkType.GATELINK, Set.of(TrafficType.AOC), null);

    @BeforeEach
    void beAnAirGroundRouter() {
        boot(router(1).role(Role.AIR_GROUND));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            2.2.2, 3.1.1 no tag sets at all will do               | ''                          | A    | ''
            2.2.3 both kinds of tag set pass                       | 01050202ff 01060101         | A    | 01050202ff 01060101
            3.1.1 an unknown tag set passes                        | 0163 02abcd                 | A    | 0163 02abcd
            2.2.8 only one ATSC class tag set goes on              | 01060104 01070101           | A    | 01060104
            2.2.9, 4.2.6 no class where no subnetwork carries ATSC | 01050202fe 01060101         | A    | 01050202fe
            2.2.9 one subnetwork that carries ATSC is enough       | 01050202fe 01050203e1 01060101 | A | 01050202fe 01050203e1 01060101
            3.2.6 bits 5 to 7 are ones on the ground               | 010502021f                  | A    | 01050202ff
            3.3.3, 3.3.4 octets after the first are ignored        | 0106 03 04ffff              | A    | 01060104
            3.3.5 to 3.3.7 each class keeps its own bit            | 010601a5                    | A    | 010601a5
            4.1.2 an ATSC-only adjacency clears the other traffic  | 01050202ff 01060101         | only | 01050202e1 01070101
            4.1.2 it does so with no class tag too                 | 01050202ff                  | only | 01050202e1
            4.1.3 a subnetwork left with no traffic is removed     | 01050202ff 01050204e2 01060101 | only | 01050202e1 01070101
            4.1.4 a route left with no subnetwork is not sent      | 01050204e2                  | only |
            4.1.4 nor is one that came with none usable            | 01050204e0                  | A    |
            4.2.1 d a higher class is downgraded                   | 01060101                    | C    | 01060104
            4.2.1 d a lower class is left alone                    | 01060120                    | C    | 01060120
            4.2.1 d a route with no class gains none               | 01050202ff                  | C    | 01050202ff
            4.2.1 e an unapproved adjacency removes the class      | 01050202ff 01060101         | none | 01050202ff
            4.2.3 an ATSC-only adjacency renames the tag set       | 01060104                    | only | 01070104
            4.2.4 no other adjacency renames it                    | 01070101                    | C    | 01070104
            4.2.5 downgrading leaves the lower bits                | 01060193                    | C    | 01060194
            4.2.7 ATSC only leaves a subnetwork no other traffic   | 01050202ff 01070101         | A    | 01050202e1 01070101
            an ATSC-only route stops at an unapproved adjacency    | 01070101                    | none |
            a route with no tags stops at an ATSC-only adjacency   | ''                          | only |
            """)
    void aRouteFromTheGroundIsUpdatedForTheNextAdjacency(
            String clause, String received, String adjacency, String expected) {
        boolean only = adjacency.equals("only");
        AtscClass supported = adjacency.equals("none") ? null : AtscClass.valueOf(only ? "A" : adjacency);
        ScriptedPeer next = connected(neighbor(3).atscClass(supported).atscOnly(only));

        connected(2).announce(route(1, 2) + security(received), FAR);

        assertThat(Optional.ofNullable(next.atnRoute(FAR)).map(ScriptedPeer.Heard::tags))
                .as(clause)
                .isEqualTo(Optional.ofNullable(expected).map(Hex::hex));
    }

    /** 2.2.1. */
    @Test
    void routesCarryTheAtnRegistrationIdentifier() {
        assertThat(connected(2).atnRoute(prefix(1)).attributes()).containsEntry(14, hex("06 06042b1b0000 00"));
    }

    /** 2.2.5, 2.2.6, 3.2.4, 3.2.5, 4.1.1 on receipt and 4.2.1 (b). */
    @Test
    void aRouteFromAnAircraftGainsATagForEachSubnetworkAndTheAdjacencysClassesInPlaceOfItsOwn() {
        ScriptedPeer ground = connected(neighbor(3).atscClass(AtscClass.A));

        aircraft(VDL_A, AMSS_C, GATELINK_AOC).announce(route(1, 2) + security("0105020201 01070180"), FAR);

        assertThat(ground.atnRoute(FAR).tags()).isEqualTo(hex("01050202ff 01050203e3 01050204e2 01060105"));
    }

    /** 3.2.1, 3.2.2 and table 5.8-2. */
    @ParameterizedTest
    @CsvSource({"MODE_S, 01", "VDL, 02", "AMSS, 03", "GATELINK, 04", "HF, 05"})
    void theFirstOctetNamesTheSubnetwork(SubnetworkType type, String code) {
        assertThat(aircraft(new Subnetwork(type, Set.of(TrafficType.AOC), null))
                        .atnRoute(prefix(1))
                        .tags())
                .isEqualTo("010502" + code + "e2");
    }

    /** 3.2.3 to 3.2.5 and table 5.8-3. Class H makes bits 5 to 7 ones. */
    @ParameterizedTest
    @CsvSource({"ATSC, e1", "AOC, e2", "ADMIN, e4", "GENERAL, e8", "MANAGEMENT, f0"})
    void theSecondOctetHasABitForEachTrafficType(TrafficType traffic, String octet) {
        assertThat(aircraft(new Subnetwork(SubnetworkType.HF, Set.of(traffic), AtscClass.H))
                        .atnRoute(prefix(1))
                        .tags())
                .startsWith("01050205" + octet);
    }

    /** 2.2.7, 3.2.7, 4.1.1 on advertisement, and tables 5.8-4 and 5.8-5. */
    @ParameterizedTest
    @CsvSource({"A, 1f, 01", "B, 3f, 02", "C, 5f, 04", "D, 7f, 08", "E, 9f, 10", "F, bf, 20", "G, df, 40", "H, ff, 80"})
    void anAircraftIsToldTheSubnetworksClass(AtscClass supported, String usage, String classBit) {
        ScriptedPeer aircraft = aircraft(new Subnetwork(SubnetworkType.VDL, Subnetwork.ALL_TRAFFIC, supported));

        assertThat(aircraft.atnRoute(prefix(1)).tags()).isEqualTo("01050202" + usage + "010601" + classBit);
    }

    /** 4.1.1 on advertisement and 4.2.1 (d). */
    @Test
    void aRouteFromTheGroundIsTaggedAndDowngradedOnTheWayUp() {
        ScriptedPeer aircraft = aircraft(AMSS_C, GATELINK_AOC);
        connected(3).announce(route(1, 3) + security("01060101"), FAR);

        assertThat(aircraft.atnRoute(FAR).tags()).isEqualTo(hex("0105020343 01050204e2 01060104"));
    }

    /** 3.3.1, 3.3.2, 4.2.1 (c) and 4.2.2. */
    @Test
    void ourOwnRoutesGainTheAdjacencysClassUnderTheNameForItsTraffic() {
        assertThat(connected(neighbor(2).atscClass(AtscClass.B))
                        .atnRoute(prefix(1))
                        .tags())
                .isEqualTo("01060102");
        assertThat(connected(neighbor(3).atscClass(AtscClass.B).atscOnly(true)).routes())
                .extracting(ScriptedPeer.Heard::tags)
                .containsExactly("01070102");
    }

    /** 4.2.1 (a), and the note to 4.1.1. */
    @Test
    void aRouteDerivedForAnAircraftWithoutIdrpIsTaggedAsIfItHadSentIt() {
        ScriptedPeer ground = connected(neighbor(3).atscClass(AtscClass.A));
        Nsap aircraft = net(77).withSelector(0xfe);

        bis.setExternalRoutes(aircraft, List.of(ExternalRoute.to(FAR)), List.of(AMSS_C));

        assertThat(ground.atnRoute(FAR).tags()).isEqualTo(hex("01050203e3 01060104"));
        assertThat(ground.atnRoute(FAR).attributes())
                .containsEntry(2, "")
                .containsEntry(3, segment(2, 77) + segment(2, 1));
        assertThat(hopTo(FAR, SecurityLabel.atsc(AtscClass.C))).isEqualTo(aircraft);
        assertThat(hopTo(FAR)).as("the subnetwork carries no general traffic").isNull();
        bis.setExternalRoutes(aircraft, List.of(), List.of());
        assertThat(ground.atnRoute(FAR)).isNull();
    }

    /** The note to 4.2.1 (c). */
    @Test
    void anAircraftAddsNoTagsAndPassesNothingOn() {
        boot(router(1).role(Role.AIRBORNE));
        ScriptedPeer ground = aircraft(VDL_A);
        connected(3).announce(route(1, 3) + security(""), FAR);

        assertThat(ground.atnRoute(prefix(1)).tags()).isEmpty();
        assertThat(ground.atnRoute(FAR)).isNull();
    }

    /** 2.2.4 and 4.3.1. */
    @ParameterizedTest
    @CsvSource({"RESTRICTED, 02", "TOP_SECRET, 04", ", 04"})
    void aClassificationFallsToWhatTheAdjacencyProtects(Classification protection, String expected) {
        ScriptedPeer next = connected(neighbor(3).protection(protection));
        connected(2).announce(route(1, 2) + security("01030104"), FAR);

        assertThat(next.atnRoute(FAR).tags()).isEqualTo("010301" + expected);
    }

    @Test
    void aChangeOfSubnetworksRetagsRoutesBothWaysOnTheOneConnection() {
        ScriptedPeer ground = connected(neighbor(3).atscClass(AtscClass.A));
        ScriptedPeer aircraft = aircraft(VDL_A, AMSS_C);
        aircraft.announce(route(1, 2) + security(""), FAR);

        bis.setSubnetworks(aircraft.net, List.of(AMSS_C));

        assertThat(ground.atnRoute(FAR).tags()).isEqualTo(hex("01050203e3 01060104"));
        assertThat(aircraft.routes()).extracting(ScriptedPeer.Heard::tags).containsExactly(hex("0105020343 01060104"));
        assertThat(aircraft.adjacency().connection().establishments()).isOne();
    }

    private ScriptedPeer aircraft(Subnetwork... subnetworks) {
        ScriptedPeer peer = network.script(bis, neighbor(2).dynamic(true));
        bis.setSubnetworks(peer.net, List.of(subnetworks));
        return peer.establish();
    }
}
