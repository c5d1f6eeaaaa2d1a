package dev.signalbox.wire;

/** Reads big-endian fields. Each read names its field, so that a short PDU says what it lacks. */
public final class WireReader {
    private final byte[] bytes;
    private final int end;
    private int position;

    /** Reads {@code pdu} in place; the caller must not change it meanwhile. */
    public WireReader(byte[] pdu) {
        this(pdu, 0, pdu.length);
    }

    public WireReader(Octets pdu) {
        this(pdu.toArray());
    }

    private WireReader(byte[] bytes, int position, int end) {
        this.bytes = bytes;
        this.position = position;
        this.end = end;
    }

    /** The offset from the start of the whole PDU, also in a {@link #slice}. */
    public int position() {
        return position;
    }

    public int remaining() {
        return end - position;
    }

    public boolean hasRemaining() {
        return position < end;
    }

    /** The next octet, left unread. */
    public int peek(String field) throws MalformedPdu {
        require(1, field);
        return Byte.toUnsignedInt(bytes[position]);
    }

    public int u8(String field) throws MalformedPdu {
        return (int) unsigned(1, field);
    }

    public int u16(String field) throws MalformedPdu {
        return (int) unsigned(2, field);
    }

    public int u24(String field) throws MalformedPdu {
        return (int) unsigned(3, field);
    }

    public long u32(String field) throws MalformedPdu {
        return unsigned(4, field);
    }

    public Octets octets(int length, String field) throws MalformedPdu {
        skip(length, field);
        return Octets.copyOf(bytes, position - length, position);
    }

    /** A one-octet length, then that many octets. */
    public Octets lv(String field) throws MalformedPdu {
        return octets(u8(field), field);
    }

    /** A reader confined to the next {@code length} octets, which this reader passes over. */
    public WireReader slice(int length, String field) throws MalformedPdu {
        skip(length, field);
        return new WireReader(bytes, position - length, position);
    }

    public Octets rest() {
        Octets rest = Octets.copyOf(bytes, position, end);
        position = end;
        return rest;
    }

    public void skip(int length, String field) throws MalformedPdu {
        require(length, field);
        position += length;
    }

    public void expectEnd(String what) throws MalformedPdu {
        if (hasRemaining()) {
            throw new MalformedPdu(remaining() + " stray octets after " + what + " at offset " + position);
        }
    }

    private long unsigned(int width, String field) throws MalformedPdu {
        require(width, field);
        long value = 0;
        for (int i = 0; i < width; i++) {
            value = (value << Byte.SIZE) | Byte.toUnsignedInt(bytes[position++]);
        }
        return value;
    }

    private void require(int length, String field) throws MalformedPdu {
        if (length < 0 || length > remaining()) {
            throw new MalformedPdu(
                    field + " needs " + length + " octets at offset " + position + ", but " + remaining() + " remain");
        }
    }
}
