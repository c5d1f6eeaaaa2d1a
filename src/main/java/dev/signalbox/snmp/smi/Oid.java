package dev.signalbox.snmp.smi;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An object identifier, or part of one. Sub-identifiers are unsigned, and compare so. */
public final class Oid implements Comparable<Oid> {
    public static final Oid EMPTY = new Oid(new int[0]);

    /** RFC 2578 3.5. */
    public static final int MAX_LENGTH = 128;

    private final int[] subIds;

    private Oid(int[] owned) {
        subIds = owned;
    }

    public static Oid of(int... subIds) {
        return new Oid(subIds.clone());
    }

    /** The first {@code length} sub-identifiers. */
    public static Oid copyOf(int[] subIds, int length) {
        return new Oid(Arrays.copyOf(subIds, length));
    }

    /** @throws NumberFormatException unless the text is dotted numbers; a leading dot is allowed */
    public static Oid parse(String dotted) {
        return new Oid(Arrays.stream(dotted.replaceFirst("^\\.", "").split("\\.", -1))
                .mapToInt(Integer::parseUnsignedInt)
                .toArray());
    }

    public int length() {
        return subIds.length;
    }

    public long get(int index) {
        return Integer.toUnsignedLong(subIds[index]);
    }

    public Oid append(int... tail) {
        int[] joined = Arrays.copyOf(subIds, subIds.length + tail.length);
        System.arraycopy(tail, 0, joined, subIds.length, tail.length);
        return new Oid(joined);
    }

    public Oid append(Oid tail) {
        return append(tail.subIds);
    }

    /** All but the first {@code count} sub-identifiers. */
    public Oid drop(int count) {
        return new Oid(Arrays.copyOfRange(subIds, count, subIds.length));
    }

    public boolean startsWith(Oid prefix) {
        int length = prefix.subIds.length;
        return subIds.length >= length && Arrays.equals(subIds, 0, length, prefix.subIds, 0, length);
    }

    public int[] toArray() {
        return subIds.clone();
    }

    @Override
    public int compareTo(Oid other) {
        return Arrays.compareUnsigned(subIds, other.subIds);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Oid that && Arrays.equals(subIds, that.subIds);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(subIds);
    }

    @Override
    public String toString() {
        return Arrays.stream(subIds).mapToObj(Integer::toUnsignedString).collect(Collectors.joining("."));
    }
}
