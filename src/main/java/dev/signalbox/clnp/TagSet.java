package dev.signalbox.clnp;

import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import java.util.ArrayList;
import java.util.List;

/** One item of ATN security information. Packet labels and IDRP's security attribute share this framing. */
public record TagSet(Octets name, Octets tag) {
    /** The ATN security registration identifier: the OID 1.3.27.0.0, with its BER tag and length. */
    public static final Octets ATN_REGISTRATION_ID = Octets.hex("06042b1b0000");

    public static TagSet of(int name, int... tag) {
        return new TagSet(Octets.of(name), Octets.of(tag));
    }

    public boolean isNamed(int wanted) {
        return name.length() == 1 && name.get(0) == wanted;
    }

    public static List<TagSet> decodeAll(Octets information) throws MalformedPdu {
        var in = new WireReader(information);
        List<TagSet> sets = new ArrayList<>();
        while (in.hasRemaining()) {
            sets.add(new TagSet(in.lv("tag set name"), in.lv("security tag")));
        }
        return sets;
    }

    public static Octets encodeAll(List<TagSet> sets) {
        var out = new WireWriter();
        sets.forEach(set -> out.lv(set.name).lv(set.tag));
        return out.toOctets();
    }
}
