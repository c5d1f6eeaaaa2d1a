package dev.signalbox.snmp.table;

import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.wire.Octets;
import java.util.Arrays;

/** Names the instances of one column, reusing its buffer from row to row. */
public final class IndexWriter {
    private final int columnLength;
    private int[] subIds;
    private int length;

    IndexWriter(Oid column) {
        columnLength = column.length();
        subIds = column.toArray();
    }

    public IndexWriter number(long subId) {
        if (length == subIds.length) {
            subIds = Arrays.copyOf(subIds, 2 * length);
        }
        subIds[length++] = (int) subId;
        return this;
    }

    /** A string behind its length. */
    public IndexWriter octets(Octets octets) {
        return number(octets.length()).fixedOctets(octets);
    }

    /** A string of fixed size, or an IMPLIED one. */
    public IndexWriter fixedOctets(Octets octets) {
        for (int i = 0; i < octets.length(); i++) {
            number(octets.get(i));
        }
        return this;
    }

    /** An OID behind its length. */
    public IndexWriter oid(Oid oid) {
        return number(oid.length()).impliedOid(oid);
    }

    public IndexWriter impliedOid(Oid oid) {
        for (int i = 0; i < oid.length(); i++) {
            number(oid.get(i));
        }
        return this;
    }

    <K> Oid instance(Index<K> index, K key) {
        length = columnLength;
        index.writer().accept(key, this);
        return Oid.copyOf(subIds, length);
    }
}
