package dev.signalbox.snmp.table;

import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.wire.Octets;

/**
 * Reads a key from any sub-identifiers at all. Where they spell no key it gives the nearest one, with no other key in
 * between, so that a GETNEXT from anywhere is one seek in the view and at most one skipped row.
 */
public final class IndexReader {
    private enum Fit {
        EXACT,
        /** A sub-identifier was missing or too small: all that follows is as small as it can be. */
        BELOW,
        /** A sub-identifier was too large: all that follows is as large as it can be. */
        ABOVE
    }

    private static final int MAX_OCTET = 255;

    private final Oid subIds;
    private int position;
    private Fit fit = Fit.EXACT;

    IndexReader(Oid subIds) {
        this.subIds = subIds;
    }

    public long unsigned(long min, long max) {
        if (fit == Fit.EXACT) {
            long subId = position < subIds.length() ? subIds.get(position++) : -1;
            if (subId >= min && subId <= max) {
                return subId;
            }
            fit = subId < min ? Fit.BELOW : Fit.ABOVE;
        }
        return fit == Fit.BELOW ? min : max;
    }

    public int integer(int min, int max) {
        return (int) unsigned(min, max);
    }

    /** A string behind its length. */
    public Octets octets(int minLength, int maxLength) {
        return fixedOctets(integer(minLength, maxLength));
    }

    public Octets fixedOctets(int length) {
        int[] octets = new int[length];
        for (int i = 0; i < length; i++) {
            octets[i] = integer(0, MAX_OCTET);
        }
        return Octets.of(octets);
    }

    /** An IMPLIED string, which ends the index. The view holds such keys in their natural order. */
    public Octets impliedOctets(int minLength, int maxLength) {
        byte[] octets = new byte[maxLength];
        int length = 0;
        while (length < maxLength && (length < minLength || goesOn())) {
            octets[length++] = (byte) integer(0, MAX_OCTET);
        }
        return Octets.copyOf(octets, 0, length);
    }

    /** An OID behind its length. The view holds such keys shortest first. */
    public Oid oid(int minLength, int maxLength) {
        int length = integer(minLength, maxLength);
        return impliedOid(length, length);
    }

    /** An IMPLIED OID, which ends the index. */
    public Oid impliedOid(int minLength, int maxLength) {
        int[] read = new int[maxLength];
        int length = 0;
        while (length < maxLength && (length < minLength || goesOn())) {
            read[length++] = (int) unsigned(0, Syntaxes.MAX_UNSIGNED32);
        }
        return Oid.copyOf(read, length);
    }

    private boolean goesOn() {
        return fit == Fit.ABOVE || (fit == Fit.EXACT && position < subIds.length());
    }

    /** Whether the sub-identifiers spelt the key that was read, and no more. */
    boolean wasExact() {
        return fit == Fit.EXACT && position == subIds.length();
    }
}
