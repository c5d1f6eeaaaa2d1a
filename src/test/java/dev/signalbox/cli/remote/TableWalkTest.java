package dev.signalbox.cli.remote;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.cli.CommandFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.Null;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.VariableBinding;

class TableWalkTest {
    private static MibNames names;
    private static List<Definition> columns;

    private final NavigableSet<OID> instances = new TreeSet<>();

    @BeforeAll
    static void loadNames() throws CommandFailure {
        names = MibNames.load();
        columns = Stream.of("ifMtu", "ifSpeed", "ifInErrors").map(names::get).toList();
    }

    @Test
    void rowsThatComeBetweenRepliesAreWholeOrAbsent() {
        IntStream.range(1, 500).forEach(row -> add(2 * row, columns));
        var walk = new TableWalk(columns, new OID(), Integer.MAX_VALUE);

        for (int odd = 1; !walk.isDone(); odd += 202) {
            walk.take(reply(walk, Integer.MAX_VALUE));
            add(odd, columns);
            add(1000 - odd, columns);
        }

        assertThat(walk.rows(names))
                .hasSizeGreaterThan(499)
                .allMatch(row -> row.cells().size() == columns.size());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 1000})
    void sparseColumnsKeepToTheirRowsHoweverShortTheReplies(int valuesThatFit) {
        IntStream.rangeClosed(1, 9).forEach(row -> add(row, columns.subList(0, row % 3 + 1)));
        var walk = new TableWalk(columns, new OID("2"), 5);

        while (!walk.isDone()) {
            walk.take(reply(walk, valuesThatFit));
        }

        assertThat(walk.rows(names))
                .map(row -> row.index() + " has " + row.cells().size())
                .containsExactly("3 has 1", "4 has 2", "5 has 3", "6 has 1", "7 has 2");
    }

    private void add(int row, List<Definition> having) {
        having.forEach(column -> instances.add(column.instance(new OID(new int[] {row}))));
    }

    private List<VariableBinding> reply(TableWalk walk, int valuesThatFit) {
        List<VariableBinding> values = new ArrayList<>(walk.cursors());
        int asked = values.size();
        for (int i = 0; i < Math.min(valuesThatFit, asked * walk.repetitions()); i++) {
            OID last = values.get(i).getOid();
            OID next = instances.higher(last);
            values.add(
                    next == null
                            ? new VariableBinding(last, Null.endOfMibView)
                            : new VariableBinding(next, new Integer32(0)));
        }
        return values.subList(asked, values.size());
    }
}
