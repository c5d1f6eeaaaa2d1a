package dev.signalbox.idrp.pdu;

import dev.signalbox.clnp.Prefix;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Network layer reachability information (6.3.2). */
final class Nlri {
    private static final int ISO_TR_9577 = 1;
    private static final Octets CLNP = Octets.of(0x81);

    private Nlri() {}

    /** The CLNP prefixes, sorted and without repeats, so that equal NLRI gives equal lists. */
    static List<Prefix> decode(WireReader in) throws ProtocolViolation {
        Set<Prefix> prefixes = new TreeSet<>();
        try {
            while (in.hasRemaining()) {
                boolean clnp = decodeProtocol(in);
                WireReader addresses = in.slice(in.u16("address length"), "addresses");
                while (clnp && addresses.hasRemaining()) {
                    if (addresses.peek("prefix length") > Prefix.MAX_BITS) {
                        throw Fault.INVALID_REACHABILITY.violation();
                    }
                    prefixes.add(decodePrefix(addresses));
                }
            }
        } catch (ProtocolViolation violation) {
            throw violation;
        } catch (MalformedPdu overrun) {
            throw Fault.MALFORMED_NLRI.violation();
        }
        return List.copyOf(prefixes);
    }

    static void encode(List<Prefix> prefixes, WireWriter out) {
        encodeProtocol(out).withLength16(addresses -> prefixes.forEach(prefix -> encodePrefix(prefix, addresses)));
    }

    /** Whether the entry that starts here is for CLNP. */
    static boolean decodeProtocol(WireReader in) throws MalformedPdu {
        int type = in.u8("protocol type");
        return in.lv("protocol").equals(CLNP) && type == ISO_TR_9577;
    }

    static WireWriter encodeProtocol(WireWriter out) {
        return out.u8(ISO_TR_9577).lv(CLNP);
    }

    static Prefix decodePrefix(WireReader in) throws MalformedPdu {
        int bits = in.u8("prefix length");
        if (bits > Prefix.MAX_BITS) {
            throw new MalformedPdu("a prefix of " + bits + " bits");
        }
        return Prefix.leading(in.octets(Prefix.octetsFor(bits), "prefix"), bits);
    }

    static void encodePrefix(Prefix prefix, WireWriter out) {
        out.u8(prefix.bits()).octets(prefix.octets());
    }
}
