package dev.signalbox.cmip.agent;

import static dev.signalbox.cmip.testing.Pdus.ADJACENT_BIS;
import static dev.signalbox.cmip.testing.Pdus.IDRP;
import static dev.signalbox.cmip.testing.Pdus.IDRP_CONFIG;
import static dev.signalbox.cmip.testing.Pdus.OWN;
import static dev.signalbox.cmip.testing.Pdus.idrpAttribute;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.cmip.testing.Layout;
import dev.signalbox.cmip.testing.MemoryAgent;
import dev.signalbox.cmip.testing.MemoryManager;
import dev.signalbox.cmip.testing.Pdus;
import dev.signalbox.cmip.testing.RawManager;
import dev.signalbox.idrp.Adjacency;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.wire.Octets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChangingTest {
    private static final String ROUTER_NAME = Pdus.routerName(MemoryAgent.ROUTER_NET);
    private static final String ROUTER = IDRP_CONFIG + ROUTER_NAME;
    private static final String TWO = adjacency("490002");
    private static final String NINE = adjacency("490009");
    private static final String EVERY_ADJACENCY = ROUTER + "a7{02{01}}";
    private static final String MULTI_EXIT = idrpAttribute(32);
    private static final String CAPACITY = idrpAttribute(7);
    private static final String RDI = "30{" + idrpAttribute(6) + "04{4909}}";
    private static final String START = "82{" + OWN + "0901}";
    private static final String STOP = "82{" + OWN + "0902}";
    private static final String ACCEPTED = "a4{30{06{" + OWN + "0001}}}";

    private MemoryAgent agent = new MemoryAgent();
    private final MemoryManager manager = agent.associate();

    @AfterEach
    void close() {
        agent.close();
    }

    @Test
    void aSetReachesTheRouterTheAuditLogAndTheStore() {
        String values = "30{" + MULTI_EXIT + "01{ff}} 30{" + CAPACITY + "02{09}}";

        manager.expectResult(5, "30{" + ROUTER + "ac{" + values + "}}", "30{" + ROUTER + "a6{" + values + "}}");

        assertThat(agent.lastAudited()).isEqualTo("read-write: set idrpConfig multiExit=true capacity=9");
        agent = agent.restart();
        assertThat(agent.bis().settings().multiExit()).isTrue();
        assertThat(agent.bis().settings().metrics().capacity()).isEqualTo(9);
    }

    @Test
    void valuesAreAddedRemovedAndSetToTheirDefault() {
        String intraIs = idrpAttribute(14);
        manager.succeed(5, "30{" + ROUTER + "ac{30{" + intraIs + "31{04{4918} 04{4919}}} 30{" + CAPACITY + "02{09}}}}");

        manager.expectResult(
                5,
                "30{%1$s ac{30{82{01} %2$s 31{04{4917}}} 30{82{02} %2$s 31{04{4918}}} 30{82{03} %3$s}}}"
                        .formatted(ROUTER, intraIs, CAPACITY),
                "30{%s a6{30{%s 31{04{4919} 04{4917}}} 30{%s 02{01}}}}".formatted(ROUTER, intraIs, CAPACITY));
    }

    @ParameterizedTest
    @CsvSource({
        "82{00} 81{01} 05{}, 05",
        "82{00} 80{5d00030707} 01{ff}, 06",
        "82{00} 80{5d00030707} 02{0100}, 06",
        "82{00} 80{5d00030707}, 06",
        "82{00} 80{5d00030716} 04{}, 06",
        "82{00} 80{5d00030716} 04{4f01}, 06",
        "82{00} 80{5d0003070a} 02{1e}, 18",
        "82{01} 80{5d00030707} 02{02}, 18",
        "82{03} 80{5d00030716}, 18",
        "82{04} 80{5d00030707} 02{02}, 19",
    })
    void oneBadModificationIsNamedAndNothingChanges(String modification, String status) {
        manager.expectError(
                5,
                "30{%s ac{30{%s 01{ff}} 30{%s}}}".formatted(ROUTER, MULTI_EXIT, modification),
                8,
                "30{%s a6{a0{0a{%s} %s}}}".formatted(ROUTER, status, modification));

        agent = agent.restart();
        assertThat(agent.bis().settings().multiExit()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"7f0000010000", "000000001292", "7f00"})
    void anAddressThatTheFileWouldRefuseIsRefused(String address) {
        String modification = "82{00} 80{" + OWN + "0767} 04{" + address + "}";

        manager.expectError(
                5,
                "30{" + TWO + "ac{30{" + modification + "}}}",
                8,
                "30{" + TWO + "a6{a0{0a{06}" + modification + "}}}");
    }

    @Test
    void structuredSettingsReadBackAsTheyWereSet() {
        String values = "30{" + idrpAttribute(13) + "30{31{} 31{03{044910}}}} 30{" + idrpAttribute(35)
                + "31{30{02{01} 04{4f03} 30{04{4f04}}}}}";

        manager.expectResult(5, "30{" + ROUTER + "ac{" + values + "}}", "30{" + ROUTER + "a6{" + values + "}}");

        assertThat(agent.bis().settings().internalSystems()).containsExactly(Prefix.parse("4910/12"));
        assertThat(agent.bis().settings().confederations().isNested(Nsap.parse("4f04"), Nsap.parse("4f03")))
                .isTrue();
    }

    @Test
    void changingTheSetsOfNeighboursCreatesAndDeletesAdjacencies() {
        String aircraft = "470027414c4f540048952700000000000000" + "0000";
        manager.succeed(
                5,
                "30{%s ac{30{%s 31{04{490002} 04{%s}}} 30{82{01} %s 31{04{490005}}}}}"
                        .formatted(ROUTER, idrpAttribute(9), aircraft, idrpAttribute(12)));

        assertThat(agent.bis()
                        .adjacencies()
                        .rows()
                        .map(each -> each.rdi().octets().toHex()))
                .containsExactly("4902", "4900", "4900", "470027414c4f5400489527");
    }

    @Test
    void unconfirmedOperationsAreDoneInOrderAndNeverAnswered() {
        manager.write(Stream.of(
                        Pdus.invoke(1, 4, "30{" + ROUTER + "ac{30{" + MULTI_EXIT + "01{ff}}}}"),
                        Pdus.invoke(2, 4, "30{" + NINE + "ac{}}"),
                        Pdus.invoke(3, 6, "30{" + EVERY_ADJACENCY + "ac{" + START + "}}"),
                        Pdus.invoke(4, 3, "30{" + ROUTER + "ac{" + MULTI_EXIT + "}}"))
                .map(apdu -> RawManager.frames(Pdus.data(apdu)))
                .reduce(Octets.EMPTY, Octets::concat));

        manager.expect(Pdus.result(4, 3, "30{" + ROUTER + "a6{30{" + MULTI_EXIT + "01{ff}}}}"));
        assertThat(started()).hasSize(3);
    }

    @Test
    void theDraftsActionsAreAskedOfAnAdjacencyOrOfTheRouterWithItsNet() {
        manager.expectResult(7, "30{" + TWO + "ac{" + START + "}}", "30{" + TWO + "a6{" + START + ACCEPTED + "}}");
        manager.expectResult(
                7,
                "30{" + ROUTER + "ac{" + START + naming("490004") + "}}",
                "30{" + ROUTER + "a6{" + START + ACCEPTED + "}}");
        assertThat(started()).containsExactly("490002", "490004");

        manager.succeed(7, "30{" + TWO + "ac{" + STOP + "a4{31{}}}}");

        agent = agent.restart();
        assertThat(started()).containsExactly("490004");
    }

    @Test
    void theStandardsActionsOnTheRouterAreForEveryNeighbourUnlessOneIsNamed() {
        manager.expectResult(
                7, "30{" + ROUTER + "ac{82{5903050900}}}", "30{" + ROUTER + "a6{82{5903050900} a4{31{}}}}");
        manager.succeed(7, "30{" + ROUTER + "ac{82{5903050901} a4{31{30{06{" + IDRP + "0501} a2{04{490003}}}}}}}");
        manager.succeed(7, "30{" + TWO + "ac{82{5903050901}}}");

        assertThat(started()).containsExactly("490004");
    }

    @Test
    void aBadActionGetsItsOwnError() {
        manager.expectError(7, "30{" + TWO + "ac{83{01}}}", 9, "30{" + ADJACENT_BIS + "83{01}}");
        manager.expectError(
                7, "30{" + TWO + "ac{" + START + "a4{31{30{06{2a03} 05{}}}}}}", 14, "a0{" + ADJACENT_BIS + START + "}");
        manager.expectError(7, "30{" + ROUTER + "ac{" + START + "}}", 15, "a0{" + START + "}");
        manager.expectError(
                7,
                "30{" + ROUTER + "ac{" + START + naming("490009") + "}}",
                15,
                "a0{" + START + naming("490009") + "}");
        manager.expectError(
                7, "30{" + TWO + "ac{" + START + naming("490003") + "}}", 15, "a0{" + START + naming("490003") + "}");
        assertThat(started()).isEmpty();
    }

    @Test
    void atBestEffortTheOtherObjectsGoAheadAndAtomicallyNoneDoes() {
        String forTwo = "a7{02{01}} ac{" + START + naming("490002") + "}}";
        String refusedByThree =
                "a7{" + adjacency("490003") + "a6{30{0a{0f} a1{a0{" + START + naming("490002") + "}}}}}";

        assertThat(manager.linkedReplies(7, "30{" + ROUTER + "86{01}" + forTwo))
                .containsExactly(Layout.hex(Pdus.linked(1, 1, refusedByThree)));
        assertThat(started()).isEmpty();

        assertThat(manager.linkedReplies(7, "30{" + ROUTER + forTwo))
                .hasSize(3)
                .startsWith(
                        Layout.hex(Pdus.linked(2, 1, "a4{" + TWO + "a6{" + START + ACCEPTED + "}}")),
                        Layout.hex(Pdus.linked(3, 1, refusedByThree)));
        assertThat(started()).containsExactly("490002");
    }

    @Test
    void anAtomicSetChangesEveryObjectInOneTransaction() {
        assertThat(manager.linkedReplies(5, "30{" + ROUTER + "86{01} a7{02{01}} ac{30{80{" + OWN + "0768} 01{ff}}}}"))
                .hasSize(3);

        assertThat(agent.bis().adjacencies().rows())
                .allMatch(each -> each.settings().passive());
        assertThat(agent.lastAudited())
                .endsWith("adjacentBIS=49.0002 adjacentBIS=49.0003 adjacentBIS=49.0004 passiveOpen=true");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "80{5d00030706} 04{4909}",
                "80{5d00030731} 02{09}",
                "80{590302071f} 0a{01}",
                "80{" + OWN + "0765} 0a{03}",
                "80{" + OWN + "0767} 04{7f0000011300}",
                "80{" + OWN + "0768} 01{ff}",
                "80{" + OWN + "0769} 19{'paris'}"
            })
    void theReplyToASetOfAnAdjacencyHoldsTheNewValue(String attribute) {
        String four = adjacency("490004");
        manager.expectResult(5, "30{" + TWO + "ac{30{" + attribute + "}}}", "30{" + TWO + "a6{30{" + attribute + "}}}");

        assertThat(manager.linkedReplies(5, "30{" + EVERY_ADJACENCY + "ac{30{" + attribute + "}}}"))
                .endsWith(Layout.hex(Pdus.linked(3, 1, "a2{" + four + "a6{30{" + attribute + "}}}")));
    }

    @Test
    void anAtomicDeleteRemovesEveryObjectOrNone() {
        Nsap aircraft = Nsap.parse("490009");
        String atomic = "30{" + ROUTER + "86{01} a7{02{01}}}";
        agent.bis()
                .putNeighbor(NeighborSettings.builder(aircraft, Nsap.parse("4909"))
                        .dynamic(true)
                        .build());

        assertThat(manager.linkedReplies(9, atomic))
                .singleElement()
                .asString()
                .contains(Layout.hex(NINE), Layout.hex("'belongs to route initiation'"));
        assertThat(agent.bis().adjacencies().rows()).hasSize(4);

        agent.bis().removeNeighbor(aircraft);
        assertThat(manager.linkedReplies(9, atomic))
                .containsExactly(
                        Layout.hex(Pdus.linked(2, 1, "a6{" + TWO + "}")),
                        Layout.hex(Pdus.linked(3, 1, "a6{" + adjacency("490003") + "}")),
                        Layout.hex(Pdus.linked(4, 1, "a6{" + adjacency("490004") + "}")));
        agent = agent.restart();
        assertThat(agent.bis().adjacencies().rows()).isEmpty();
    }

    @Test
    void anAdjacencyCanBeCreatedWithAnEmptySetOfSnpas() {
        assertThat(manager.succeed(8, "30{" + NINE + "a7{" + RDI + "30{" + idrpAttribute(4) + "31{}}}}"))
                .contains(Layout.hex("30{80{" + OWN + "0767} 04{}}"));
    }

    @Test
    void anAdjacencyIsCreatedByNameOrBelowItsSuperiorOrLikeAnother() {
        String standardSettings =
                "30{" + idrpAttribute(21) + "01{ff}} 30{" + idrpAttribute(4) + "31{04{7f0000011300}}}";
        assertThat(manager.succeed(8, "30{" + NINE + "a7{" + RDI + standardSettings + "}}"))
                .contains(Layout.hex("04{7f0000011300}"));
        assertThat(manager.succeed(
                        8,
                        "30{" + ADJACENT_BIS + "a8{" + ROUTER_NAME + "} a7{30{" + idrpAttribute(3) + "04{49000a}}" + RDI
                                + "}}"))
                .contains(Layout.hex(adjacency("49000a")));
        manager.succeed(8, "30{" + adjacency("49000b") + "a6{" + name("490004") + "}}");

        agent = agent.restart();
        assertThat(started()).containsExactly("490009", "49000a");
        assertThat(agent.bis()
                        .adjacencies()
                        .get(Nsap.parse("490009"))
                        .settings()
                        .passive())
                .isTrue();
        assertThat(agent.bis().adjacencies().get(Nsap.parse("49000b")).rdi()).isEqualTo(Nsap.parse("4904"));
    }

    @Test
    void aBadCreateGetsItsOwnError() {
        String closed = "30{" + idrpAttribute(41) + "0a{00}}";
        String misplaced = "a4{31{30{06{" + IDRP + "0703} 04{490009}}}}";
        String otherNet = "30{" + idrpAttribute(3) + "04{490008}}";
        manager.expectError(8, "30{80{2a03}}", 0, "80{2a03}");
        manager.expectError(
                8, "30{" + ADJACENT_BIS + Pdus.adjacencyName("490007", "490009") + "}", 1, Pdus.routerName("490007"));
        manager.expectError(8, "30{" + IDRP_CONFIG + Pdus.routerName("490007") + "}", 2, "");
        manager.expectError(8, "30{" + NINE + "a7{30{" + MULTI_EXIT + "01{ff}}}}", 5, MULTI_EXIT);
        manager.expectError(8, "30{" + NINE + "a7{" + RDI + closed + "}}", 6, closed);
        manager.expectError(8, "30{" + NINE + "a7{" + RDI + otherNet + "}}", 6, otherNet);
        manager.expectError(8, "30{" + TWO + "a7{" + RDI + "}}", 11, name("490002"));
        manager.expectError(8, "30{" + NINE + "a6{" + name("490008") + "}}", 12, name("490008"));
        manager.expectError(8, "30{" + ADJACENT_BIS + misplaced + "}", 17, misplaced);
        manager.expectError(8, "30{" + ADJACENT_BIS + ROUTER_NAME + "}", 17, ROUTER_NAME);
        manager.expectError(8, "30{" + NINE + "}", 18, "31{" + idrpAttribute(6) + "}");
        manager.expectError(8, "30{" + NINE + "a6{" + ROUTER_NAME + "}}", 19, "30{" + ADJACENT_BIS + ROUTER_NAME + "}");
        manager.expectError(
                8,
                "30{" + adjacency("480001") + "a7{" + RDI + "}}",
                10,
                "30{" + adjacency("480001") + "a5{30{06{" + OWN
                        + "0565} 19{'a neighbour cannot have the router' 27 's own NET'}}}}");
        assertThat(agent.bis().adjacencies().rows()).hasSize(3);
    }

    @Test
    void onlyWhatCanBeDeletedIs() {
        manager.expectResult(9, "30{" + TWO + "}", "30{" + TWO + "}");
        manager.expectError(9, "30{" + ROUTER + "}", 2, "");

        assertThat(manager.linkedReplies(
                        9, "30{" + ROUTER + "a7{02{02}} ab{a8{a0{" + idrpAttribute(3) + "04{490004}}}}}"))
                .containsExactly(
                        Layout.hex(Pdus.linked(1, 1, "a8{" + ROUTER + "a6{0a{02}}}")),
                        Layout.hex(Pdus.linked(2, 1, "a6{" + adjacency("490003") + "}")));
        agent = agent.restart();
        assertThat(agent.bis().adjacencies().rows().map(Adjacency::net)).containsExactly(Nsap.parse("490004"));
    }

    @Test
    void theReadOnlyPasswordChangesNothing() {
        MemoryManager reader = agent.associateReadOnly();

        reader.expectError(5, "30{" + ROUTER + "ac{30{" + MULTI_EXIT + "01{ff}}}}", 2, "");
        reader.expectError(7, "30{" + EVERY_ADJACENCY + "ac{" + START + "}}", 2, "");
        reader.expectError(8, "30{" + NINE + "a7{" + RDI + "}}", 2, "");
        reader.expectError(9, "30{" + TWO + "}", 2, "");
        reader.send(Pdus.invoke(2, 6, "30{" + TWO + "ac{" + START + "}}"));

        assertThat(started()).isEmpty();
        assertThat(agent.bis().adjacencies().rows()).hasSize(3);
        assertThat(agent.bis().settings().multiExit()).isFalse();
    }

    private List<String> started() {
        return agent.bis()
                .adjacencies()
                .rows()
                .filter(Adjacency::isStarted)
                .map(each -> each.net().octets().toHex())
                .toList();
    }

    private static String naming(String net) {
        return "a4{31{30{06{" + IDRP + "0501} 04{" + net + "}}}}";
    }

    private static String name(String net) {
        return Pdus.adjacencyName(MemoryAgent.ROUTER_NET, net);
    }

    private static String adjacency(String net) {
        return ADJACENT_BIS + name(net);
    }
}
