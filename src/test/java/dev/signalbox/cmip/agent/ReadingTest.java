package dev.signalbox.cmip.agent;

import static dev.signalbox.cmip.testing.Pdus.ADJACENT_BIS;
import static dev.signalbox.cmip.testing.Pdus.IDRP_CONFIG;
import static dev.signalbox.cmip.testing.Pdus.OWN;
import static dev.signalbox.cmip.testing.Pdus.SYSTEM;
import static dev.signalbox.cmip.testing.Pdus.idrpAttribute;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.cmip.notation.FilterParser;
import dev.signalbox.cmip.protocol.Filter;
import dev.signalbox.cmip.testing.MemoryAgent;
import dev.signalbox.cmip.testing.MemoryManager;
import dev.signalbox.cmip.testing.Pdus;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
    private static final String ROUTER = IDRP_CONFIG + Pdus.routerName(MemoryAgent.ROUTER_NET);
    private static final String TWO = adjacency("490002");
    private static final String STATE = idrpAttribute(41);
    private static final String CLOSED = STATE + "0a{00}";
    private static final String SUBTREE = SYSTEM + "a4{} a7{02{02}}";

    private final MemoryAgent agent = new MemoryAgent();
    private final MemoryManager manager = agent.associateReadOnly();

    @AfterEach
    void close() {
        agent.close();
    }

    @ParameterizedTest
    @CsvSource({
        "02{01}, 1",
        "02{02}, 7",
        "81{03}, 1",
        "81{04}, 3",
        "81{05}, 0",
        "82{01}, 2",
        "82{03}, 4",
        "82{7fffffffffffffff}, 7"
    })
    void eachScopeSelectsItsLevels(String scope, int objects) {
        assertThat(manager.linkedReplies(3, "30{" + SYSTEM + "a4{} a7{" + scope + "} ac{}}"))
                .hasSize(objects);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a7{02{00}}", "a7{81{00}}", "a7{82{00}}", "86{01}"})
    void theBaseObjectAloneIsAnsweredWithoutLinking(String scope) {
        manager.expectResult(3, "30{" + TWO + scope + "ac{" + STATE + "}}", "30{" + TWO + "a6{30{" + CLOSED + "}}}");
    }

    @Test
    void linkedRepliesComeInOrderWithFreshIdentifiersAndThenAnEmptyResult() {
        manager.send(Pdus.invoke(9, 3, "30{" + ROUTER + "a7{82{01}} ac{" + STATE + "}}"));

        manager.expect(Pdus.linked(1, 9, "a1{" + ROUTER + "a6{a0{0a{05}" + STATE + "}}}"));
        for (int n = 2; n <= 4; n++) {
            manager.expect(Pdus.linked(n, 9, "a0{" + adjacency("49000" + n) + "a6{30{" + CLOSED + "}}}"));
        }
        manager.expect(Pdus.result(9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "true | 7",
                "false | 0",
                "present(state) | 3",
                "not present(state) | 4",
                "present(1.2.3) | 0",
                "bisNet = 490003 | 1",
                "not bisNet = 490003 | 6",
                "bisNet != 490003 | 2",
                "bisNet = 490003 or objectClass = system | 2",
                "state = closed and bisRDI = 4904 | 1",
                "holdTime >= 90 | 1",
                "holdTime >= 91 | 0",
                "holdTime <= 89 | 0",
                "holdTime <= 100000 | 1",
                "state < established | 3",
                "maxRIBIntegrityTimer > 1m | 1",
                "holdTimer = 0.000 | 3",
                "bisNet = 49* | 3",
                "bisNet = *04 | 1",
                "bisNet = 49*00*02 | 1",
                "bisNet = 4900*0002 | 0",
                "neighborName = t* | 2",
                "externalBISNeighbor = {490004, 490002} | 1",
                "externalBISNeighbor contains 490002 | 1",
                "externalBISNeighbor contains {490002, 490003} | 0",
                "externalBISNeighbor within {490002, 490003, 490004} | 1",
                "externalBISNeighbor within {490002} | 0",
                "externalBISNeighbor intersects {490002, 490003} | 1",
                "externalBISNeighbor intersects {490003} | 0",
            })
    void eachFormOfFilterSelectsWhatItShould(String filter, int objects) {
        assertThat(manager.linkedReplies(
                        3, "30{" + SUBTREE + FilterParser.parse(filter).encode() + "ac{}}"))
                .hasSize(objects);
    }

    @Test
    void aBaseObjectThatFailsTheFilterGivesAnEmptyResult() {
        manager.send(Pdus.invoke(1, 3, "30{" + TWO + "aa{}}"));

        manager.expect(Pdus.result(1));
    }

    @Test
    void aGroupStandsForItsMembersAndNoneIsRepeated() {
        String counters = IntStream.of(44, 45, 42, 43, 15)
                .mapToObj(n -> "30{" + idrpAttribute(n) + "02{00}}")
                .collect(Collectors.joining());

        manager.expectResult(
                3,
                "30{" + TWO + "ac{80{" + OWN + "0801}" + idrpAttribute(45) + "}}",
                "30{" + TWO + "a6{" + counters + "}}");
    }

    @Test
    void aFullNameAndTheActualClassFindTheSameObjectAndAreAnsweredInKind() {
        String fullName =
                Pdus.routerName(MemoryAgent.ROUTER_NET).replace("a4{", "a2{31{30{06{5903020704} 19{'node'}}}");

        manager.expectResult(3, "30{80{590304032a}" + fullName + "ac{}}", "30{" + IDRP_CONFIG + fullName + "a6{}}");
    }

    @Test
    void anAttributeThatTheObjectLacksIsListedBesideThoseItHas() {
        manager.expectError(
                3,
                "30{" + TWO + "ac{81{07}" + STATE + "}}",
                7,
                "30{" + TWO + "a6{a1{" + CLOSED + "} a0{0a{05} 81{07}}}}");
    }

    @Test
    void aBadSelectionGetsItsOwnErrorWithWhatWasWrong() {
        String nobody = Pdus.adjacencyName(MemoryAgent.ROUTER_NET, "490009");
        manager.expectError(3, "30{80{2a03} a4{}}", 0, "80{2a03}");
        manager.expectError(3, "30{81{01} a4{}}", 0, "81{01}");
        manager.expectError(3, "30{" + ADJACENT_BIS + nobody + "}", 1, nobody);
        manager.expectError(3, "30{" + SYSTEM + "83{01}}", 1, "83{01}");
        manager.expectError(3, "30{" + SYSTEM + "a2{}}", 1, "a2{}");
        manager.expectError(3, "30{" + IDRP_CONFIG + "a4{}}", 19, "30{" + IDRP_CONFIG + "a4{}}");
        manager.expectError(3, "30{" + SYSTEM + "a4{} a7{02{03}}}", 16, "02{03}");
        manager.expectError(3, "30{" + SYSTEM + "a4{} a7{81{ff}}}", 16, "81{ff}");
        manager.expectError(3, "30{" + SYSTEM + "a4{} 86{01} a7{02{02}}}", 3, "0a{01}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a8{a0{80{5d00030729} 02{00}}}",
                "a8{a2{80{5d00030703} 04{49}}}",
                "a8{a5{80{5d00030729} 0a{00}}}",
                "a8{a1{a0{80{5d00030729} 0a{00}}}}",
                "a8{a1{a2{80{5d00030703} 04{49}} a0{80{5d00030703} 04{49}}}}",
                "a8{a1{}}",
                "a9{05{}}",
                "ab{}",
            })
    void aFilterOfTheWrongShapeTypeOrRuleIsInvalid(String filter) {
        manager.expectError(3, "30{" + SUBTREE + filter + "}", 4, filter);
    }

    @Test
    void aFilterPastItsLimitsIsTooComplexHoweverFarPast() {
        assertThat(manager.linkedReplies(3, "30{" + SUBTREE + negated(Filter.MAX_DEPTH - 1) + "ac{}}"))
                .isEmpty();
        manager.expectError(3, "30{" + SUBTREE + negated(Filter.MAX_DEPTH) + "}", 20, "");
        manager.expectError(3, "30{" + SUBTREE + negated(12_000) + "}", 20, "");
        manager.expectError(3, "30{" + SUBTREE + "a9{" + "a9{}".repeat(Filter.MAX_TERMS) + "}}", 20, "");
        manager.expectError(3, "30{" + TWO + "ac{" + STATE.repeat(Tasks.MAX_LISTED + 1) + "}}", 20, "");
    }

    @Test
    void aCancelEndsTheGetAndThenIsConfirmed() {
        manager.setWindow(1);
        manager.send(Pdus.invoke(1, 3, "30{" + SUBTREE + "ac{}}"));
        manager.send(Pdus.invoke(2, 3, "30{" + SUBTREE + "ac{}}"));
        manager.send(Pdus.invoke(3, 9, "30{" + TWO + "}"));
        manager.send(Pdus.invoke(4, 10, "02{03}"));
        manager.send(Pdus.invoke(5, 10, "02{02}"));
        manager.send(Pdus.invoke(6, 10, "02{01}"));
        manager.send(Pdus.invoke(7, 10, "02{01}"));

        manager.expect(Pdus.linked(1, 1, "a0{" + SYSTEM + "a4{} a6{}}"));
        List.of(
                        Pdus.error(4, 21, ""),
                        Pdus.error(2, 23, ""),
                        Pdus.result(5),
                        Pdus.error(1, 23, ""),
                        Pdus.result(6),
                        Pdus.error(7, 22, "02{01}"),
                        Pdus.error(3, 2, ""))
                .forEach(manager::expect);
        assertThat(manager.unread()).isZero();
    }

    private static String adjacency(String net) {
        return ADJACENT_BIS + Pdus.adjacencyName(MemoryAgent.ROUTER_NET, net);
    }

    /** The true filter under this many NOTs. */
    private static String negated(int times) {
        var layout = new StringBuilder();
        for (int inside = times - 1; inside >= 0; inside--) {
            layout.append("ab82%04x".formatted(2 + 4 * inside));
        }
        return layout + "a900";
    }
}
