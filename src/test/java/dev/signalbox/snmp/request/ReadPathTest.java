package dev.signalbox.snmp.request;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.config.snmp.Version;
import dev.signalbox.config.snmp.ViewConfig;
import dev.signalbox.snmp.access.MibView;
import dev.signalbox.snmp.message.VarbindWriter;
import dev.signalbox.snmp.message.Variables;
import dev.signalbox.snmp.smi.BaseType;
import dev.signalbox.snmp.smi.ErrorStatus;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.smi.Value;
import dev.signalbox.snmp.smi.Varbind;
import dev.signalbox.snmp.table.Access;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Index;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Table;
import dev.signalbox.view.View;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.snmp4j.PDU;
import org.snmp4j.asn1.BERInputStream;
import org.snmp4j.smi.VariableBinding;

/** Holds the read path to a plain reference: a sorted map, a view tested OID by OID, and SNMP4J's own encoder. */
class ReadPathTest {
    private Random random;
    private RandomTree model;
    private List<ViewConfig.Family> families;
    private Version version;
    private final VarbindWriter out = new VarbindWriter();

    @Property(tries = 300, seed = "3416")
    void everyReadGivesTheOctetsThatTheReferenceDoes(@ForAll long seed) throws IOException {
        arrange(seed);
        for (int request = 0; request < 20; request++) {
            List<Oid> names =
                    Stream.generate(model::anyOid).limit(random.nextInt(5)).toList();
            int room = random.nextBoolean() ? 60_000 : random.nextInt(1500);
            int nonRepeaters = random.nextInt(5) - 1;
            int repetitions = random.nextInt(60) - 1;

            check(reads(room).get(named(names)), names.stream().map(this::get).toList(), room);
            check(
                    reads(room).getNext(named(names)),
                    names.stream().map(this::next).toList(),
                    room);
            if (version != Version.V1) {
                assertThat(reads(room).getBulk(named(names), nonRepeaters, repetitions))
                        .isEqualTo(Reads.Outcome.OK);
                assertThat(written()).isEqualTo(encode(bulk(names, nonRepeaters, repetitions), room));
            }
        }
    }

    @Property(tries = 100, seed = "2579")
    void whileRowsComeAndGoAWalkOnlyAdvancesAndSkipsNoRowThatStays(@ForAll long seed) throws IOException {
        arrange(seed);
        var writing = new AtomicBoolean(!model.toggles.isEmpty());
        var coin = new Random(seed);
        Runnable write = () -> model.toggles.forEach(toggle -> toggle.accept(coin.nextBoolean()));
        CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
            while (writing.get()) {
                write.run();
                Thread.yield();
            }
        });
        try {
            Oid start = model.anyOid();
            List<VariableBinding> walked = walk(start, write);

            assertThat(walked.stream().map(ReadPathTest::nameOf).toList())
                    .isSorted()
                    .doesNotHaveDuplicates();
            Set<VariableBinding> passing = model.flickering.entrySet().stream()
                    .filter(cell -> cell.getKey().compareTo(start) > 0 && isVisible(cell))
                    .map(cell -> binding(cell.getKey(), cell.getValue()))
                    .collect(Collectors.toSet());
            assertThat(walked.stream().filter(found -> !passing.contains(found)).toList())
                    .isEqualTo(visibleAfter(start).toList());
        } finally {
            writing.set(false);
            writer.join();
        }
    }

    @Test
    void theNextRowCostsOneSeekHoweverLargeTheTableAndAHiddenTableCostsNothing() {
        var reads = new AtomicInteger();
        var comparisons = new AtomicInteger();
        NavigableMap<Integer, Integer> rows = new TreeMap<>((one, other) -> {
            comparisons.incrementAndGet();
            return Integer.compare(one, other);
        });
        IntStream.rangeClosed(1, 100_000).forEach(row -> rows.put(row, row));
        var mibs = new Mibs();
        Column<Integer, Integer> column =
                Column.readOnly(1, "column", Syntaxes.INTEGER32, row -> reads.incrementAndGet());
        mibs.add(Table.of("table", RandomTree.ROOT, Index.integer(1, 100_000), View.of(rows), List.of(column)));
        Reads.Names middle = named(List.of(RandomTree.ROOT.append(1, 1, 50_000)));
        var lastRowOnly = new MibView(List.of(family(RandomTree.ROOT.append(1, 1, 100_000), Set.of(), true)));
        comparisons.set(0);

        new Reads(mibs.tree(), MibView.NOTHING, Version.V2C, out.start(1000)).getNext(middle);
        assertThat(reads.get() + comparisons.get()).isZero();

        for (MibView view : List.of(MibView.ALL, lastRowOnly)) {
            new Reads(mibs.tree(), view, Version.V2C, out.start(1000)).getNext(middle);
            assertThat(reads.getAndSet(0)).isBetween(1, 4);
            assertThat(comparisons.getAndSet(0)).isLessThan(200);
        }
    }

    private void arrange(long seed) {
        random = new Random(seed);
        model = new RandomTree(random);
        version = Version.values()[random.nextInt(3)];
        Map<List<Long>, ViewConfig.Family> distinct = new HashMap<>();
        distinct.put(List.of(1L), family(Oid.of(1), Set.of(), random.nextInt(4) > 0));
        for (int count = random.nextInt(7); count > 0; count--) {
            int[] subtree = model.anyOid().toArray();
            Set<Integer> wildcards =
                    random.ints(random.nextInt(3), 0, subtree.length).boxed().collect(Collectors.toSet());
            wildcards.forEach(position -> subtree[position] = 0);
            ViewConfig.Family family = family(Oid.of(subtree), wildcards, random.nextBoolean());
            distinct.put(family.subtree(), family);
        }
        families = List.copyOf(distinct.values());
    }

    /** As a manager would, with the rows also changed between requests. */
    private List<VariableBinding> walk(Oid start, Runnable write) throws IOException {
        List<VariableBinding> walked = new ArrayList<>();
        while (true) {
            write.run();
            Reads.Names last = named(List.of(walked.isEmpty() ? start : nameOf(walked.get(walked.size() - 1))));
            Reads reads = reads(400 + random.nextInt(2000));
            Reads.Outcome outcome =
                    version == Version.V1 ? reads.getNext(last) : reads.getBulk(last, 0, 1 + random.nextInt(30));
            if (outcome.status() == ErrorStatus.NO_SUCH_NAME) {
                return walked;
            }
            assertThat(written()).isNotEmpty();
            for (var in = new BERInputStream(ByteBuffer.wrap(written())); in.available() > 0; ) {
                var found = new VariableBinding();
                found.decodeBER(in);
                if (found.isException()) {
                    return walked;
                }
                walked.add(found);
            }
            assertThat(walked).hasSizeLessThanOrEqualTo(model.steady.size() + model.flickering.size());
        }
    }

    private void check(Reads.Outcome outcome, List<VariableBinding> expected, int room) throws IOException {
        int absent =
                expected.stream().map(VariableBinding::isException).toList().indexOf(true);
        if (version == Version.V1 && absent >= 0) {
            assertThat(outcome).isEqualTo(new Reads.Outcome(ErrorStatus.NO_SUCH_NAME, absent + 1));
        } else if (PDU.getBERLength(expected) > room) {
            assertThat(outcome).isEqualTo(Reads.Outcome.TOO_BIG);
        } else {
            assertThat(outcome).isEqualTo(Reads.Outcome.OK);
            assertThat(written()).isEqualTo(encode(expected, room));
        }
    }

    private VariableBinding get(Oid name) {
        Value value = model.steady.get(name);
        if (value != null && isVisible(Map.entry(name, value))) {
            return binding(name, value);
        }
        boolean isObject = model.tree.objects().stream()
                .anyMatch(object -> name.startsWith(object.oid()) && object.access() != Access.FOR_NOTIFY);
        return binding(name, isObject && isInView(name) ? Value.NO_SUCH_INSTANCE : Value.NO_SUCH_OBJECT);
    }

    private VariableBinding next(Oid name) {
        return visibleAfter(name).findFirst().orElse(binding(name, Value.END_OF_MIB_VIEW));
    }

    /** RFC 3416 4.2.3, ending after a round in which every repeater is at the end. */
    private List<VariableBinding> bulk(List<Oid> names, int nonRepeaters, int repetitions) {
        int once = Math.max(0, Math.min(nonRepeaters, names.size()));
        List<VariableBinding> all =
                new ArrayList<>(names.stream().limit(once).map(this::next).toList());
        List<Oid> round = names.subList(once, names.size());
        for (int i = 0; i < repetitions; i++) {
            List<VariableBinding> found = round.stream().map(this::next).toList();
            all.addAll(found);
            if (found.stream().allMatch(VariableBinding::isException)) {
                break;
            }
            round = found.stream().map(ReadPathTest::nameOf).toList();
        }
        return all;
    }

    private Stream<VariableBinding> visibleAfter(Oid name) {
        return model.steady.tailMap(name, false).entrySet().stream()
                .filter(this::isVisible)
                .map(cell -> binding(cell.getKey(), cell.getValue()));
    }

    private boolean isVisible(Map.Entry<Oid, Value> cell) {
        return isInView(cell.getKey())
                && (version != Version.V1 || cell.getValue().type() != BaseType.COUNTER64);
    }

    /** RFC 3415, vacmViewTreeFamilyTable. */
    private boolean isInView(Oid oid) {
        return families.stream()
                .filter(family -> oid.length() >= family.subtree().size()
                        && IntStream.range(0, family.subtree().size())
                                .allMatch(i -> family.wildcards().contains(i)
                                        || family.subtree().get(i) == oid.get(i)))
                .max(Comparator.comparingInt(
                                (ViewConfig.Family family) -> family.subtree().size())
                        .thenComparing(
                                family -> family.subtree().stream()
                                        .mapToLong(Long::longValue)
                                        .toArray(),
                                Arrays::compare))
                .map(ViewConfig.Family::included)
                .orElse(false);
    }

    private Reads reads(int room) {
        return new Reads(model.tree, new MibView(families), version, out.start(room));
    }

    private byte[] written() throws IOException {
        var bytes = new ByteArrayOutputStream();
        out.writeTo(bytes);
        return bytes.toByteArray();
    }

    private static byte[] encode(List<VariableBinding> bindings, int room) throws IOException {
        var bytes = new ByteArrayOutputStream();
        for (int i = 0; i < bindings.size() && bytes.size() + bindings.get(i).getBERLength() <= room; i++) {
            bindings.get(i).encodeBER(bytes);
        }
        return bytes.toByteArray();
    }

    private static VariableBinding binding(Oid name, Value value) {
        return Variables.binding(new Varbind(name, value));
    }

    private static Oid nameOf(VariableBinding binding) {
        return Oid.of(binding.getOid().getValue());
    }

    private static Reads.Names named(List<Oid> names) {
        return new Reads.Names(names.size(), names::get);
    }

    private static ViewConfig.Family family(Oid subtree, Set<Integer> wildcards, boolean included) {
        return new ViewConfig.Family(
                IntStream.range(0, subtree.length()).mapToObj(subtree::get).toList(), wildcards, included);
    }
}
