package dev.signalbox.atm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.atm.model.ReroutingState;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.q2931.Rerouting;
import dev.signalbox.atm.reroute.ImpossibleEvents;
import dev.signalbox.atm.settings.Timers;
import dev.signalbox.atm.status.Totals;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Drives a real switch through all 289 cells of af-cs-0173 appendices B and C. */
class StateTableTest {
    private static final Duration BEFORE_EVENT = Duration.ofSeconds(5);
    private static final String ERROR = "FSM-ERR";

    /**
     * The numbered procedures, by what they put on the wire. "Switch" is checked by which connection the call then
     * uses. A user's release gets rerouting cause 1 (reading R26); any other rerouting cause leaves the domain as 2.
     */
    private static final Map<String, List<String>> PROCEDURES = """
            Snp 0, Dnp 0: release incumbent #1
            Snp 1, Dnp 1: stop timer
            Snp 2, Dnp 2: release rerouting #1; stop timer
            Snp 3, Dnp 3: release incumbent #1; release rerouting #1
            Snp 4, Dnp 4: release outside #2
            Snp 5, Dnp 5: release outside #2; release rerouting
            Snp 6, Dnp 6: release outside #2; stop timer
            Snp 7, Dnp 7: release outside #2; release incumbent
            Snp 8, Snp 9, Dnp 8, Dnp 9: start timer
            Snp 10, Snp 11, Snp 13, Dnp 11, Dnp 12, Dnp 26, Dnp 27, FSM-ERR:
            Snp 14: hard setup 1
            Snp 15, Dnp 28: soft setup 1
            Snp 16: release outside #2; stop timer
            Snp 17: switch; stop timer
            Snp 18, Dnp 29: switch; release incumbent #4
            Snp 19, Dnp 23: release outside #2
            Snp 20, Dnp 24: release outside #2; release rerouting #2
            Snp 21, Dnp 10: switch
            Snp 22, Dnp 25: start timer; release rerouting
            Snp 24, Dnp 16, Dnp 19: accept new
            Snp 25: refuse new #6
            Snp 26, Dnp 17, Dnp 30: release rerouting; accept new
            Snp 27, Dnp 22: connect rerouting
            Dnp 15: release incumbent; start timer; accept new
            Dnp 18: release incumbent; release rerouting; start timer; accept new
            Dnp 21: connect rerouting; switch; stop timer
            """.lines()
            .map(line -> line.split(": ?", -1))
            .flatMap(parts -> Stream.of(parts[0].split(", "))
                    .map(name ->
                            Map.entry(name, parts[1].isEmpty() ? List.<String>of() : List.of(parts[1].split("; ")))))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    @Test
    void theTablesAreWhole() throws IOException {
        try (var table = StateTableTest.class.getResourceAsStream("/atm/state-tables.tsv")) {
            assertThat(new String(table.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .skip(1)
                            .distinct())
                    .hasSize(289);
        }
    }

    /** The tables are followed where section 6 differs (readings R18, R19 and R23 to R25). */
    @ParameterizedTest(name = "{0} {2}, {3}: {4}")
    @CsvFileSource(resources = "/atm/state-tables.tsv", delimiter = '\t', numLinesToSkip = 1)
    void eachCellGivesItsActionsAndNextState(
            String table, String role, String state, String event, String procedure, String next) {
        var edge = new EdgeBench(
                role.equals("source"), table.startsWith("B") ? SoftService.ASYMMETRIC : SoftService.SYMMETRIC);
        ReroutingState before = stateNamed(state);
        edge.reach(before).bench.clock.advance(BEFORE_EVENT);
        boolean impossible = procedure.equals(ERROR);

        if (impossible) {
            ImpossibleEvents.force(edge.call, event);
        }
        if (!impossible || !Set.of("Path", "No path", "Out. Con").contains(event)) {
            cause(edge, event);
        }

        ReroutingState after = impossible ? before : stateNamed(next);
        assertThat(edge.call.state()).isEqualTo(after);
        assertThat(edge.bench.engine.channels().rows()).hasSize(after == ReroutingState.NULL ? 0 : 1);
        List<String> actions = new ArrayList<>(edge.actions());
        boolean timerWasRunning = before.phase() == ReroutingState.Phase.HARD_REROUTE && !event.equals("Timer");
        actions.addAll(timerActions(edge, timerWasRunning));
        if (after == ReroutingState.REROUTING_IDLE) {
            edge.release(edge.outside, 0);
            List<String> released = edge.actions();
            assertThat(released).hasSize(1);
            if (!released.contains("release incumbent #1")) {
                assertThat(released).containsExactly("release rerouting #1");
                actions.add("switch");
            }
        }
        assertThat(actions).containsExactlyInAnyOrderElementsOf(PROCEDURES.get(procedure));
    }

    private static void cause(EdgeBench edge, String event) {
        Bench bench = edge.bench;
        switch (event.replaceFirst("^Rel Cl[dg] ", "")) {
            case "Rel Clg", "Rel Cld" -> edge.release(edge.outside, 0);
            case "I.nRC" -> edge.release(edge.incumbent, 0);
            case "I.RC#4" -> edge.release(edge.incumbent, 4);
            case "I.RC" -> edge.release(edge.incumbent, 2);
            case "R.nRC" -> edge.release(edge.rerouting, 0);
            case "R.RC" -> edge.release(edge.rerouting, 3);
            case "Trig. Soft" -> bench.engine.softReroute(edge.call.endpoint());
            case "Path", "Out. Con" -> bench.work();
            case "No path" -> {
                bench.engine.linkDown(Layout.ifIndexTo("d"));
                if (edge.call.route() == null) {
                    bench.engine.linkDown(Layout.ifIndexTo("b"));
                }
                bench.work();
            }
            case "Inc. Con" -> bench.send(edge.rerouting, MessageType.CONNECT, Elements.NONE);
            case "Inc. hard Set" -> edge.offerReroute(Rerouting.Control.IMMEDIATELY);
            case "Inc. soft Set" -> edge.offerReroute(Rerouting.Control.WHEN_INCUMBENT_CLEARS);
            case "Timer" -> bench.clock.advance(Timers.DEFAULT_HARD_REROUTING_TIME.minus(BEFORE_EVENT));
            default -> throw new IllegalArgumentException(event);
        }
    }

    /** Finds what became of the hard rerouting timer by waiting to see when, if ever, it loses the call. */
    private static List<String> timerActions(EdgeBench edge, boolean wasRunning) {
        Totals totals = edge.bench.engine.totals();
        long lost = totals.get(Totals.Count.CALLS_LOST);
        long start = edge.bench.nanos();
        Duration full = Timers.DEFAULT_HARD_REROUTING_TIME;
        if (!edge.bench.clock.advanceUntil(() -> totals.get(Totals.Count.CALLS_LOST) > lost, full)) {
            return wasRunning ? List.of("stop timer") : List.of();
        }
        Duration ran = Duration.ofNanos(edge.bench.nanos() - start);
        assertThat(ran).isEqualTo(wasRunning ? full.minus(BEFORE_EVENT) : full);
        return wasRunning ? List.of() : List.of("start timer");
    }

    private static ReroutingState stateNamed(String mibName) {
        return ReroutingState.valueOf(mibName.replaceAll("([A-Z])", "_$1").toUpperCase(Locale.ROOT));
    }
}
