package dev.signalbox.snmp.mib.idrp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.Prefix;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.smi.Varbind;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.MibTree;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Table;
import dev.signalbox.view.View;
import dev.signalbox.wire.Octets;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PrefixIndexTest {
    private static final Oid TABLE = Oid.of(1, 3, 9);
    private static final int[] SUB_IDS = {0, 1, 2, 3, 7, 8, 9, 12, 16, 17, 21, 64, 128, 255, 256};

    /** Most sub-identifier strings spell no prefix: the bits may be too many, too few, or cut off a set bit. */
    @Test
    void getNextFromAnywhereFindsTheNextRow() {
        var random = new Random(1);
        NavigableMap<Prefix, Integer> rows = new TreeMap<>();
        for (int row = 0; row < 300; row++) {
            rows.put(Prefix.leading(Octets.of(subIds(random, 2)), random.nextInt(17)), row);
        }
        var mibs = new Mibs();
        Column<Integer, Integer> column = Column.readOnly(1, "value", Syntaxes.INTEGER32, row -> row);
        mibs.add(Table.of("table", TABLE, IdrpSyntaxes.PREFIX_INDEX, View.of(rows), List.of(column)));
        MibTree tree = mibs.tree();
        var names = new TreeSet<Oid>();
        rows.keySet()
                .forEach(prefix -> names.add(TABLE.append(1, 1, prefix.octets().length())
                        .append(IntStream.range(0, prefix.octets().length())
                                .map(prefix.octets()::get)
                                .toArray())
                        .append(prefix.bits())));

        for (int probe = 0; probe < 20_000; probe++) {
            Oid start = TABLE.append(1, 1, random.nextInt(4)).append(subIds(random, random.nextInt(5)));
            Varbind next = tree.after(start, object -> true).next();

            assertThat(next == null ? null : next.oid()).as("after %s", start).isEqualTo(names.higher(start));
        }
    }

    private static int[] subIds(Random random, int count) {
        return random.ints(count, 0, SUB_IDS.length).map(at -> SUB_IDS[at]).toArray();
    }
}
