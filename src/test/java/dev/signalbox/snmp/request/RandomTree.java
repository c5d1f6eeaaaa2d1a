package dev.signalbox.snmp.request;

import dev.signalbox.snmp.smi.BaseType;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.smi.Value;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Index;
import dev.signalbox.snmp.table.MibTree;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Scalar;
import dev.signalbox.snmp.table.Table;
import dev.signalbox.view.View;
import dev.signalbox.wire.Octets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables with every kind of index, filled at random, beside a plain sorted map of all their instances. */
final class RandomTree {
    static final Oid ROOT = Oid.parse("1.3.6.1.3.7");

    /** Small numbers, and those at which an encoding grows or a sign bit turns. */
    private static final int[] SUB_IDS = {
        0, 1, 1, 1, 2, 2, 3, 4, 5, 127, 128, 255, 256, 16_384, Integer.MAX_VALUE, Integer.MIN_VALUE, -1
    };

    private record Pair(long number, Octets name) {}

    final NavigableMap<Oid, Value> steady = new TreeMap<>();
    final Map<Oid, Value> flickering = new HashMap<>();

    /** Each adds or removes one of the rows behind {@link #flickering}. */
    final List<Consumer<Boolean>> toggles = new ArrayList<>();

    final MibTree tree;

    private final Random random;
    private final Mibs mibs = new Mibs();

    RandomTree(Random random) {
        this.random = random;
        table(1, Index.integer(1, 300), Comparator.naturalOrder(), () -> 1 + random.nextInt(300), Oid::of);
        table(
                2,
                Index.octets(0, 3),
                Octets.LENGTH_FIRST,
                () -> octets(0),
                name -> Oid.of(name.length()).append(spell(name)));
        table(4, Index.impliedOctets(1, 3), Comparator.naturalOrder(), () -> octets(1), RandomTree::spell);
        table(
                5,
                new Index<>(in -> in.impliedOid(1, 3), (key, out) -> out.impliedOid(key)),
                Comparator.<Oid>naturalOrder(),
                () -> subIds(1 + random.nextInt(3)),
                oid -> oid);
        table(
                128,
                new Index<>(
                        in -> new Pair(in.unsigned(0, Syntaxes.MAX_UNSIGNED32), in.octets(1, 3)),
                        (key, out) -> out.number(key.number).octets(key.name)),
                Comparator.comparingLong(Pair::number).thenComparing(Pair::name, Octets.LENGTH_FIRST),
                () -> new Pair(subIds(1).get(0), octets(1)),
                key -> Oid.of((int) key.number, key.name.length()).append(spell(key.name)));
        mibs.add(Scalar.readOnly("scalar", ROOT.append(3), Syntaxes.OBJECT_IDENTIFIER, () -> ROOT));
        mibs.add(Scalar.forNotify("unreadable", ROOT.append(127), Syntaxes.INTEGER32));
        steady.put(ROOT.append(3, 0), new Value.Identifier(ROOT));
        tree = mibs.tree();
    }

    /** An instance, a piece of one, one with a random tail, or something outside the tree. */
    Oid anyOid() {
        int[] instance =
                List.copyOf(steady.keySet()).get(random.nextInt(steady.size())).toArray();
        return switch (random.nextInt(8)) {
            case 0, 1, 2 -> Oid.of(instance);
            case 3 -> Oid.of(1).append(random.nextInt(5)).append(subIds(random.nextInt(3)));
            default ->
                Oid.copyOf(instance, Math.max(ROOT.length(), instance.length - random.nextInt(7)))
                        .append(subIds(random.nextInt(4)));
        };
    }

    private <K> void table(int arc, Index<K> index, Comparator<K> order, Supplier<K> keys, Function<K, Oid> spelling) {
        NavigableMap<K, Long> rows = new ConcurrentSkipListMap<>(order);
        mibs.add(Table.of(
                "table" + arc,
                ROOT.append(arc),
                index,
                View.of(rows),
                List.<Column<Long, ?>>of(
                        Column.readOnly(1, "signed", Syntaxes.INTEGER32, Long::intValue),
                        Column.readOnly(2, "wide", Syntaxes.COUNTER64, row -> row),
                        Column.readOnly(3, "sparse", Syntaxes.COUNTER32, row -> row % 3 == 0 ? row : null),
                        Column.readOnly(5, "long", Syntaxes.octets(0, 300), RandomTree::filler))));
        for (K key : Stream.generate(keys).limit(random.nextInt(16)).distinct().toList()) {
            long row = random.nextLong() >> random.nextInt(Long.SIZE);
            boolean flickers = random.nextInt(3) == 0;
            Map<Oid, Value> cells = flickers ? flickering : steady;
            IntFunction<Oid> name = column -> ROOT.append(arc, 1, column).append(spelling.apply(key));
            cells.put(name.apply(1), new Value.Numeric(BaseType.INTEGER, (int) row));
            cells.put(name.apply(2), new Value.Numeric(BaseType.COUNTER64, row));
            if (row % 3 == 0) {
                cells.put(name.apply(3), new Value.Numeric(BaseType.COUNTER32, row & 0xffff_ffffL));
            }
            cells.put(name.apply(5), new Value.Binary(BaseType.OCTET_STRING, filler(row)));
            if (flickers) {
                toggles.add(present -> rows.compute(key, (unused, old) -> present ? row : null));
            } else {
                rows.put(key, row);
            }
        }
    }

    private Oid subIds(int count) {
        return Oid.of(random.ints(count, 0, SUB_IDS.length).map(i -> SUB_IDS[i]).toArray());
    }

    private Octets octets(int minLength) {
        return Octets.of(subIds(minLength + random.nextInt(4 - minLength)).toArray());
    }

    private static Octets filler(long row) {
        return Octets.copyOf(new byte[Math.floorMod(row, 300)]);
    }

    private static Oid spell(Octets octets) {
        return Oid.of(IntStream.range(0, octets.length()).map(octets::get).toArray());
    }
}
