package dev.signalbox.mobile.pdu;

import dev.signalbox.clnp.Snpa;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A subnetwork processor's word that remote routers have come within reach, or gone out of it.
 *
 * @param lifetime how long a join is expected to last, in whole seconds; zero if the processor cannot tell
 */
public record CoverageEvent(Kind kind, Duration lifetime, List<Snpa> snpas) {
    public static final int LENGTH_OFFSET = 1;

    private static final int VERSION = 1;
    private static final int FIELD_SNPA = 1;

    public enum Kind {
        JOIN(1),
        LEAVE(2);

        private final int messageId;

        Kind(int messageId) {
            this.messageId = messageId;
        }

        private static Kind of(int messageId) throws MalformedPdu {
            return Arrays.stream(values())
                    .filter(kind -> kind.messageId == messageId)
                    .findFirst()
                    .orElseThrow(() -> new MalformedPdu("unknown message ID " + messageId));
        }
    }

    public CoverageEvent {
        snpas = List.copyOf(snpas);
    }

    public static CoverageEvent join(Duration lifetime, Snpa... snpas) {
        return new CoverageEvent(Kind.JOIN, lifetime, List.of(snpas));
    }

    public static CoverageEvent leave(Snpa... snpas) {
        return new CoverageEvent(Kind.LEAVE, Duration.ZERO, List.of(snpas));
    }

    /** Fields of other types than SNPA are passed over. */
    public static CoverageEvent decode(byte[] packet) throws MalformedPdu {
        var in = new WireReader(packet);
        Kind kind = Kind.of(in.u8("message ID"));
        int length = in.u8("length");
        if (length != packet.length) {
            throw new MalformedPdu("a packet of " + packet.length + " octets gives its length as " + length);
        }
        int version = in.u8("version");
        if (version != VERSION) {
            throw new MalformedPdu("unknown version " + version);
        }
        Duration lifetime = Duration.ofSeconds(in.u16("lifetime"));
        List<Snpa> snpas = new ArrayList<>();
        while (in.hasRemaining()) {
            int type = in.u8("field type");
            Octets value = in.lv("field value");
            if (type == FIELD_SNPA) {
                snpas.add(snpa(value));
            }
        }
        return new CoverageEvent(kind, lifetime, snpas);
    }

    private static Snpa snpa(Octets value) throws MalformedPdu {
        try {
            return Snpa.of(value);
        } catch (IllegalArgumentException wrongLength) {
            throw new MalformedPdu(String.valueOf(wrongLength.getMessage()));
        }
    }

    public byte[] encode() {
        var out = new WireWriter().u8(kind.messageId).u8(0).u8(VERSION).u16(Math.toIntExact(lifetime.toSeconds()));
        snpas.forEach(snpa -> out.u8(FIELD_SNPA).lv(snpa.octets()));
        return out.patchU8(LENGTH_OFFSET, out.length()).toArray();
    }
}
