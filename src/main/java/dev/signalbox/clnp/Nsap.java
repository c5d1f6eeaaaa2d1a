package dev.signalbox.clnp;

import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import java.util.StringJoiner;

/** An NSAP address, a NET or an RDI: they share one address space. Ordered length first, as an SNMP index is. */
public record Nsap(Octets octets) implements Comparable<Nsap> {
    public static final int MAX_OCTETS = 20;

    private static final Octets ATN = Octets.of(0x47, 0x00, 0x27);
    /** AFI, IDI, VER, ADM, RDF, ARS, LOC, SYS and SEL. */
    private static final int[] ATN_FIELDS = {1, 2, 1, 3, 1, 3, 2, 6, 1};

    public Nsap {
        if (!isValidLength(octets.length())) {
            throw new IllegalArgumentException("an address has 1 to " + MAX_OCTETS + " octets, not " + octets.length());
        }
    }

    /**
     * Reads hex with any separators.
     *
     * @throws IllegalArgumentException with a message fit for the user
     */
    public static Nsap parse(String text) {
        return new Nsap(Octets.hex(text));
    }

    /** Reads a one-octet length and the address. */
    public static Nsap read(WireReader in, String field) throws MalformedPdu {
        Octets octets = in.lv(field);
        if (!isValidLength(octets.length())) {
            throw new MalformedPdu(field + " has " + octets.length() + " octets");
        }
        return new Nsap(octets);
    }

    public static boolean isValidLength(int octets) {
        return octets >= 1 && octets <= MAX_OCTETS;
    }

    public int length() {
        return octets.length();
    }

    /** The last octet, which picks a user of the network service within a system. */
    public int selector() {
        return octets.get(length() - 1);
    }

    public Nsap withSelector(int selector) {
        return new Nsap(octets.slice(0, length() - 1).concat(Octets.of(selector)));
    }

    /** Whether the two differ in their selector at most. */
    public boolean sameSystemAs(Nsap other) {
        return length() == other.length() && octets.sharesLeadingBits(other.octets, (length() - 1) * Byte.SIZE);
    }

    @Override
    public int compareTo(Nsap other) {
        return Octets.LENGTH_FIRST.compare(octets, other.octets);
    }

    @Override
    public String toString() {
        return dotted(octets);
    }

    /** An ATN address is cut into its fields; any other into its AFI and then pairs of octets. */
    static String dotted(Octets address) {
        boolean atn = address.startsWith(ATN);
        var text = new StringJoiner(".");
        int from = 0;
        for (int field = 0; from < address.length(); field++) {
            int width = atn ? ATN_FIELDS[field] : Math.min(field + 1, 2);
            int to = Math.min(from + width, address.length());
            text.add(address.slice(from, to).toHex());
            from = to;
        }
        return text.toString();
    }
}
