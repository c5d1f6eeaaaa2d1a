package dev.signalbox.wire;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An immutable octet string. Its natural order is unsigned and octet by octet, with a prefix first. */
public final class Octets implements Comparable<Octets> {
    public static final Octets EMPTY = new Octets(new byte[0]);

    /** The order of an SNMP index that starts with its length (RFC 2578 7.7). */
    public static final Comparator<Octets> LENGTH_FIRST =
            (a, b) -> a.length() != b.length() ? Integer.compare(a.length(), b.length()) : a.compareTo(b);

    private static final Pattern HEX_PREFIX_OR_SEPARATOR = Pattern.compile("^0[xX]|[-.:+\\s]");

    private final byte[] bytes;

    private Octets(byte[] owned) {
        bytes = owned;
    }

    public static Octets copyOf(byte[] bytes) {
        return new Octets(bytes.clone());
    }

    public static Octets copyOf(byte[] bytes, int from, int to) {
        return new Octets(Arrays.copyOfRange(bytes, from, to));
    }

    /** The low eight bits of each value. */
    public static Octets of(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return new Octets(bytes);
    }

    public static Octets utf8(String text) {
        return new Octets(text.getBytes(StandardCharsets.UTF_8));
    }

    /**
     * Reads hex as people write addresses: either case, an optional 0x, and any dots, colons, dashes, plus signs or
     * spaces.
     *
     * @throws IllegalArgumentException with a message fit for the user
     */
    public static Octets hex(String text) {
        String digits = HEX_PREFIX_OR_SEPARATOR.matcher(text.strip()).replaceAll("");
        digits.codePoints().filter(c -> !HexFormat.isHexDigit(c)).findFirst().ifPresent(c -> {
            throw new IllegalArgumentException("'" + Character.toString(c) + "' is not a hex digit");
        });
        if (digits.length() % 2 != 0) {
            throw new IllegalArgumentException(digits.length() + " hex digits do not make whole octets");
        }
        return new Octets(HexFormat.of().parseHex(digits));
    }

    public int length() {
        return bytes.length;
    }

    public boolean isEmpty() {
        return bytes.length == 0;
    }

    /** The octet at {@code index}, from 0 to 255. */
    public int get(int index) {
        return Byte.toUnsignedInt(bytes[index]);
    }

    public Octets slice(int from, int to) {
        if (to > bytes.length) {
            throw new IndexOutOfBoundsException("slice to " + to + " of " + bytes.length + " octets");
        }
        return copyOf(bytes, from, to);
    }

    public Octets concat(Octets tail) {
        byte[] joined = Arrays.copyOf(bytes, bytes.length + tail.bytes.length);
        tail.copyTo(joined, bytes.length);
        return new Octets(joined);
    }

    public boolean startsWith(Octets prefix) {
        return sharesLeadingBits(prefix, prefix.length() * Byte.SIZE);
    }

    /** Whether both strings have at least {@code bits} bits, and agree on them. */
    public boolean sharesLeadingBits(Octets other, int bits) {
        if (Math.min(bytes.length, other.bytes.length) * Byte.SIZE < bits) {
            return false;
        }
        int whole = bits / Byte.SIZE;
        int spare = bits % Byte.SIZE;
        return Arrays.equals(bytes, 0, whole, other.bytes, 0, whole)
                && (spare == 0 || (get(whole) ^ other.get(whole)) >> (Byte.SIZE - spare) == 0);
    }

    public void copyTo(byte[] target, int offset) {
        System.arraycopy(bytes, 0, target, offset, bytes.length);
    }

    public byte[] toArray() {
        return bytes.clone();
    }

    public String toHex() {
        return HexFormat.of().formatHex(bytes);
    }

    @Override
    public int compareTo(Octets other) {
        return Arrays.compareUnsigned(bytes, other.bytes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Octets that && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        // Arrays.hashCode collides heavily on addresses that differ only in their last few octets; FNV-1a does not.
        int hash = 0x811c9dc5;
        for (byte octet : bytes) {
            hash = (hash ^ (octet & 0xff)) * 0x01000193;
        }
        return hash;
    }

    @Override
    public String toString() {
        return toHex();
    }
}
