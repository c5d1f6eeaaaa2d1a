package dev.signalbox.snmp.table;

import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.wire.Octets;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A table's INDEX clause: how a key is read from sub-identifiers and written to them. The reader must make a key of
 * any values within the ranges that it asks for, and the view must order keys as their sub-identifiers are ordered.
 */
public record Index<K>(Function<IndexReader, K> reader, BiConsumer<K, IndexWriter> writer) {
    public static Index<Integer> integer(int min, int max) {
        return new Index<>(in -> in.integer(min, max), (key, out) -> out.number(key));
    }

    /** A string behind its length, for a view in {@link Octets#LENGTH_FIRST} order. */
    public static Index<Octets> octets(int minLength, int maxLength) {
        return new Index<>(in -> in.octets(minLength, maxLength), (key, out) -> out.octets(key));
    }

    /** An IMPLIED string, for a view in the strings' natural order. */
    public static Index<Octets> impliedOctets(int minLength, int maxLength) {
        return new Index<>(in -> in.impliedOctets(minLength, maxLength), (key, out) -> out.fixedOctets(key));
    }

    /** The key that these sub-identifiers spell exactly, if any. */
    public @Nullable K keyOf(Oid subIds) {
        var in = new IndexReader(subIds);
        K key = reader.apply(in);
        return in.wasExact() ? key : null;
    }

    public <L> Index<L> map(Function<K, L> to, Function<L, K> from) {
        return new Index<>(reader.andThen(to), (key, out) -> writer.accept(from.apply(key), out));
    }
}
