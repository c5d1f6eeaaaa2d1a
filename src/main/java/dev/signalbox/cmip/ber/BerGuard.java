package dev.signalbox.cmip.ber;

import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;

/**
 * Walks a peer's BER before the library builds anything from it, so that no length, count or depth costs more than
 * the limits here.
 *
 * <p>A definite-length value nested too deeply is not refused but sealed: it is retagged as an opaque primitive. The
 * layers around it can then still be read, and the one that meets it gives its own answer, such as CMIP's
 * complexityLimitation for a filter.
 */
public final class BerGuard {
    public static final int MAX_DEPTH = 40;
    public static final int MAX_VALUES = 20_000;

    private static final int PRIVATE_CLASS = 0xC0;
    private static final int INDEFINITE = 0x80;
    private static final int MORE = 0x80;

    private final byte[] bytes;
    private final int maxValues;
    private int values;

    private BerGuard(byte[] bytes, int maxValues) {
        this.bytes = bytes;
        this.maxValues = maxValues;
    }

    /** The one value in {@code encoded}, safe to parse. */
    static byte[] screen(Octets encoded, int maxValues) throws MalformedPdu {
        byte[] bytes = encoded.toArray();
        var in = new WireReader(bytes);
        new BerGuard(bytes, maxValues).value(in, 1);
        in.expectEnd("the BER value");
        return bytes;
    }

    private void value(WireReader in, int depth) throws MalformedPdu {
        if (++values > maxValues) {
            throw new MalformedPdu("more than " + maxValues + " BER values");
        }
        int start = in.position();
        int tag = identifier(in);
        boolean constructed = (tag & Ber.CONSTRUCTED) != 0;
        if (in.peek("length") == INDEFINITE) {
            if (!constructed || depth >= MAX_DEPTH) {
                throw new MalformedPdu("an indefinite length on a primitive value, or " + MAX_DEPTH + " levels deep");
            }
            in.skip(1, "length");
            while (in.peek("end of contents") != 0) {
                value(in, depth + 1);
            }
            if (in.u16("end of contents") != 0) {
                throw new MalformedPdu("bad end of contents");
            }
            return;
        }
        WireReader contents = in.slice(length(in), "BER contents");
        if (constructed && depth >= MAX_DEPTH) {
            bytes[start] = (byte) (PRIVATE_CLASS | (tag & Ber.NUMBER_MASK));
        } else if (constructed) {
            while (contents.hasRemaining()) {
                value(contents, depth + 1);
            }
        }
    }

    private static int identifier(WireReader in) throws MalformedPdu {
        int tag = in.u8("tag");
        boolean more = (tag & Ber.NUMBER_MASK) == Ber.NUMBER_MASK;
        while (more) {
            more = (in.u8("tag number") & MORE) != 0;
        }
        return tag;
    }

    private static int length(WireReader in) throws MalformedPdu {
        int first = in.u8("length");
        if (first < INDEFINITE) {
            return first;
        }
        long length = 0;
        for (int i = INDEFINITE; i < first; i++) {
            length = (length << Byte.SIZE) | in.u8("length");
            if (length > in.remaining()) {
                throw new MalformedPdu("a BER length runs past the end at offset " + in.position());
            }
        }
        return (int) length;
    }
}
