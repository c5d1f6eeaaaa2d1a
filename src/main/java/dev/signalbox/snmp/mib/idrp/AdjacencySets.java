package dev.signalbox.snmp.mib.idrp;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.Adjacency;
import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.pdu.Open;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Index;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Table;
import dev.signalbox.view.View;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** A set-valued attribute of adjacentBIS, as rows keyed by the neighbour and a position from 1. */
final class AdjacencySets<R> implements View<AdjacencySets.Key, R> {
    record Key(Nsap net, int position) {}

    private static final Index<Key> INDEX = new Index<>(
            in -> new Key(IdrpSyntaxes.readNet(in), in.integer(1, 0xff)),
            (key, out) -> out.octets(key.net().octets()).number(key.position()));

    private final View<Nsap, Adjacency> adjacencies;
    private final Function<Adjacency, List<R>> members;

    private AdjacencySets(View<Nsap, Adjacency> adjacencies, Function<Adjacency, List<R>> members) {
        this.adjacencies = adjacencies;
        this.members = members;
    }

    static void declare(Mibs mibs, Bis bis) {
        mibs.add(Table.of(
                "idrpAdjBisRdcTable",
                IdrpMib.ADJACENCIES.append(2),
                INDEX,
                new AdjacencySets<>(bis.adjacencies(), AdjacencySets::confederations),
                List.of(Column.readOnly(2, "idrpAdjBisRdcRdi", IdrpSyntaxes.NSAP, rdi -> rdi))));
        mibs.add(Table.of(
                "idrpAdjBisSnpaTable",
                IdrpMib.ADJACENCIES.append(3),
                INDEX,
                new AdjacencySets<>(bis.adjacencies(), Adjacency::peerSnpas),
                List.of(Column.readOnly(2, "idrpAdjBisSnpaAddress", IdrpSyntaxes.SNPA, snpa -> snpa))));
    }

    @Override
    public @Nullable R get(Key key) {
        Adjacency adjacency = adjacencies.get(key.net());
        List<R> items = adjacency == null ? List.of() : members.apply(adjacency);
        return key.position() <= items.size() ? items.get(key.position() - 1) : null;
    }

    @Override
    public Iterator<Map.Entry<Key, R>> all() {
        return rowsOf(adjacencies.all(), key -> true);
    }

    @Override
    public Iterator<Map.Entry<Key, R>> from(Key first) {
        return rowsOf(
                adjacencies.from(first.net()),
                key -> !key.net().equals(first.net()) || key.position() >= first.position());
    }

    private Iterator<Map.Entry<Key, R>> rowsOf(Iterator<Map.Entry<Nsap, Adjacency>> owners, Predicate<Key> wanted) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(owners, Spliterator.ORDERED), false)
                .flatMap(owner -> {
                    List<R> items = members.apply(owner.getValue());
                    return IntStream.range(0, items.size())
                            .mapToObj(at -> Map.entry(new Key(owner.getKey(), at + 1), items.get(at)));
                })
                .filter(row -> wanted.test(row.getKey()))
                .iterator();
    }

    private static List<Nsap> confederations(Adjacency adjacency) {
        Open open = adjacency.peerOpen();
        return open == null ? List.of() : open.confederations();
    }
}
