package dev.signalbox.cmip.schema;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import java.util.Collection;

/** OSI addresses as attribute values. */
public final class Addresses {
    private Addresses() {}

    public static Ber encode(Nsap address) {
        return Ber.octets(address.octets());
    }

    public static Ber encode(Prefix prefix) {
        return Ber.bits(prefix.octets(), prefix.octets().length() * Byte.SIZE - prefix.bits());
    }

    public static Ber encode(Collection<Nsap> addresses) {
        return Ber.of(Ber.SET, addresses, (Nsap address) -> encode(address));
    }

    public static Nsap nsap(Ber value) throws MalformedPdu {
        Octets octets = value.expect(Ber.OCTET_STRING, "an address").asOctets();
        if (!Nsap.isValidLength(octets.length())) {
            throw new MalformedPdu("an address of " + octets.length() + " octets");
        }
        return new Nsap(octets);
    }

    public static Prefix prefix(Ber value) throws MalformedPdu {
        var contents = new WireReader(value.expect(Ber.BIT_STRING, "a prefix").asOctets());
        int unused = contents.u8("unused bits");
        Octets octets = contents.rest();
        if (octets.length() > Nsap.MAX_OCTETS) {
            throw new MalformedPdu("a prefix of " + octets.length() + " octets");
        }
        return Prefix.leading(octets, octets.length() * Byte.SIZE - unused);
    }
}
