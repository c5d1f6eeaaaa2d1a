package dev.signalbox.clnp;

import dev.signalbox.wire.Octets;

/**
 * The leading bits of some NSAP addresses. Ordered as the SNMP index (length-first octets, bits) is.
 *
 * @param octets just enough octets to hold the bits, with the spare bits zero
 */
public record Prefix(Octets octets, int bits) implements Comparable<Prefix> {
    public static final int MAX_BITS = Nsap.MAX_OCTETS * Byte.SIZE;

    /** Matches every address. */
    public static final Prefix DEFAULT = new Prefix(Octets.EMPTY, 0);

    public Prefix {
        requireRange(bits);
        if (octets.length() != octetsFor(bits)) {
            throw new IllegalArgumentException(
                    "a prefix of " + bits + " bits has " + octetsFor(bits) + " octets, not " + octets.length());
        }
        if (bits > 0 && (octets.get(octets.length() - 1) & spareBitsMask(bits)) != 0) {
            throw new IllegalArgumentException(octets + " has bits set beyond the first " + bits);
        }
    }

    /** All of the octets. */
    public static Prefix of(Octets octets) {
        return new Prefix(octets, octets.length() * Byte.SIZE);
    }

    public static Prefix of(Nsap address) {
        return of(address.octets());
    }

    /** The first {@code bits} bits of {@code address}, whatever follows them. */
    public static Prefix leading(Octets address, int bits) {
        requireRange(bits);
        if (bits > address.length() * Byte.SIZE) {
            throw new IllegalArgumentException(address + " has fewer than " + bits + " bits");
        }
        byte[] kept = address.slice(0, octetsFor(bits)).toArray();
        if (bits > 0) {
            kept[kept.length - 1] &= (byte) ~spareBitsMask(bits);
        }
        return new Prefix(Octets.copyOf(kept), bits);
    }

    /**
     * Reads {@code HEX}, {@code HEX/BITS} or {@code default}.
     *
     * @throws IllegalArgumentException with a message fit for the user
     */
    public static Prefix parse(String text) {
        if (text.strip().equalsIgnoreCase("default")) {
            return DEFAULT;
        }
        int slash = text.indexOf('/');
        Octets written = Octets.hex(slash < 0 ? text : text.substring(0, slash));
        if (slash < 0) {
            if (written.isEmpty()) {
                throw new IllegalArgumentException("a prefix is hex digits, or \"default\" for every address");
            }
            return of(written);
        }
        String length = text.substring(slash + 1).strip();
        if (!length.matches("[0-9]{1,3}")) {
            throw new IllegalArgumentException("a prefix length is a number of bits, from 0 to " + MAX_BITS);
        }
        Prefix prefix = leading(written, Integer.parseInt(length));
        Octets padding = Octets.copyOf(new byte[written.length() - prefix.octets.length()]);
        if (!prefix.octets.concat(padding).equals(written)) {
            throw new IllegalArgumentException(written + " has bits set beyond the first " + prefix.bits);
        }
        return prefix;
    }

    public static int octetsFor(int bits) {
        return (bits + Byte.SIZE - 1) / Byte.SIZE;
    }

    public boolean matches(Nsap address) {
        return octets.sharesLeadingBits(address.octets(), bits);
    }

    /** Whether every address under {@code other} is under this prefix too. A prefix covers itself. */
    public boolean covers(Prefix other) {
        return bits <= other.bits && octets.sharesLeadingBits(other.octets, bits);
    }

    @Override
    public int compareTo(Prefix other) {
        int byOctets = Octets.LENGTH_FIRST.compare(octets, other.octets);
        return byOctets != 0 ? byOctets : Integer.compare(bits, other.bits);
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        if (bits == 0) {
            return "default";
        }
        return Nsap.dotted(octets) + (bits % Byte.SIZE == 0 ? "" : "/" + bits);
    }

    private static int spareBitsMask(int bits) {
        return (1 << (octetsFor(bits) * Byte.SIZE - bits)) - 1;
    }

    private static void requireRange(int bits) {
        if (bits < 0 || bits > MAX_BITS) {
            throw new IllegalArgumentException("a prefix has 0 to " + MAX_BITS + " bits, not " + bits);
        }
    }
}
