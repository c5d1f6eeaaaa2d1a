package dev.signalbox.cli.remote;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.wire.Octets;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.Variable;

/**
 * What a MIB file says of a name.
 *
 * @param labels of an enumeration's numbers or of BITS' positions
 */
public record Definition(String name, OID oid, Form form, Map<Integer, String> labels) {
    enum Form {
        PLAIN,
        TEXT,
        BITS,
        TRUTH,
        NSAP
    }

    /** A value as people and JSON want it: a number, a truth value, a label, text, or a list of labels. */
    public Object read(Variable value) {
        if (value instanceof OctetString string) {
            return read(Octets.copyOf(string.getValue()));
        }
        if (value instanceof OID identifier) {
            return identifier.toDottedString();
        }
        if (form == Form.TRUTH) {
            return value.toInt() == 1;
        }
        return value instanceof Integer32 && labels.containsKey(value.toInt())
                ? labels.get(value.toInt())
                : value.toLong();
    }

    public OID instance(OID index) {
        return new OID(oid).append(index);
    }

    public Variable label(String label) {
        return new Integer32(number(label));
    }

    public Variable bits(Collection<String> members) {
        var reversed = new BitSet();
        members.forEach(member -> reversed.set(number(member) ^ 7));
        return new OctetString(reversed.toByteArray());
    }

    private Object read(Octets octets) {
        return switch (form) {
            case TEXT -> new String(octets.toArray(), StandardCharsets.UTF_8);
            case BITS -> members(octets);
            case NSAP -> Nsap.isValidLength(octets.length()) ? new Nsap(octets).toString() : octets.toHex();
            case PLAIN, TRUTH -> octets.toHex();
        };
    }

    /** BITS counts from the high bit of each octet and BitSet from the low one, hence the exclusive or. */
    private List<String> members(Octets octets) {
        return BitSet.valueOf(octets.toArray()).stream()
                .map(bit -> bit ^ 7)
                .sorted()
                .mapToObj(bit -> labels.getOrDefault(bit, String.valueOf(bit)))
                .toList();
    }

    private int number(String label) {
        return labels.entrySet().stream()
                .filter(entry -> entry.getValue().equalsIgnoreCase(label))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " has no label " + label))
                .getKey();
    }
}
