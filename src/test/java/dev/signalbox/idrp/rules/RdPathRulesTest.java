package dev.signalbox.idrp.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.route.Confederations;
import dev.signalbox.idrp.route.RdPath;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Paths are written as {@link RdPath#toString} writes them, with one-octet RDIs. Confederations start with c. */
class RdPathRulesTest {
    private static final Pattern SEGMENT = Pattern.compile("([({\\[]?)([0-9a-f ]+)");

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            alone in its segment          | c1           | 01 (c1) 02 03          | c1    | 01 c1
            alone, before a later entry   | c1, c2       | (c1) 01 (c2) 02        | c1    | c1 (c2) 02
            nested in all, in a sequence  | c1 c2        | 01 (c1 c2) 02          | c2    | 01 (c1) c2
            nested in all, in a set       | c1 c2        | 01 [c1 c2] {02 03}     | c2    | 01 [c1] {c2} {02 03}
            nested in some                | c1 c3, c2    | (c1 c2 c3) 02          | c3    | (c1) {c3} (c2) 02
            nested in none                | c1, c2       | 01 (c1 c2) 02          | c2    | 01 {c2} (c1) 02
            two at once, innermost first  | c1 c2        | 01 (c1) 02 (c2) 03     | c1 c2 | 01 c1
            """)
    void leavingAConfederation(String situation, String chains, String path, String exited, String expected) {
        var nesting = new Confederations(
                Stream.of(chains.split(",")).map(RdPathRulesTest::rdis).toList());

        assertThat(ConfederationExit.leave(path(path), rdis(exited), nesting))
                .as(situation)
                .hasToString(expected);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            common runs stay in sequence      | 01 02 03 05        | 01 04 03 05        | 01 {02 04} 03 05
            nothing in common                 | 01 02              | 03                 | {01 02 03}
            opposite orders                   | 01 02 09           | 02 01 09           | {01 02 09}
            a set never joins a sequence      | {01} 09            | 01 09              | {01} 09
            stretches are merged apart        | 01 (c1) 02 09      | 03 (c1) 04 09      | {01 03} (c1) {02 04} 09
            a marker that is a set in any     | 01 (c1) 09         | 01 [c1] 09         | 01 [c1] 09
            entered in different orders       | 01 (c1) 02 (c2) 09 | 01 (c2) 03 (c1) 09 | 01 [c1 c2] {02 03 09}
            """)
    void aggregatingPaths(String situation, String one, String other, String expected) {
        assertThat(PathAggregation.merge(List.of(path(one), path(other)), rdis("c1 c2")))
                .as(situation)
                .hasToString(expected);
    }

    @Test
    void confederationsAreEnteredOuterFirstAndOtherwiseByRdi() {
        assertThat(new Confederations(List.of(rdis("c9 c1"), rdis("c5"))).outerFirst())
                .isEqualTo(rdis("c5 c9 c1"));
        assertThatThrownBy(() -> new Confederations(List.of(rdis("c1 c2"), rdis("c2 c1"))))
                .hasMessageContaining("nested in itself");
    }

    private static RdPath path(String text) {
        Map<String, RdPath.Kind> kinds = Map.of(
                "",
                RdPath.Kind.RD_SEQ,
                "{",
                RdPath.Kind.RD_SET,
                "(",
                RdPath.Kind.ENTRY_SEQ,
                "[",
                RdPath.Kind.ENTRY_SET);
        return RdPath.of(SEGMENT.matcher(text)
                .results()
                .map(found -> new RdPath.Segment(kinds.get(found.group(1)), rdis(found.group(2))))
                .toList());
    }

    private static List<Nsap> rdis(String text) {
        return Stream.of(text.split(" "))
                .filter(word -> !word.isEmpty())
                .map(Nsap::parse)
                .toList();
    }
}
