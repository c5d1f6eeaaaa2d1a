package dev.signalbox.snmp.message;

import dev.signalbox.snmp.smi.BaseType;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Value;
import dev.signalbox.snmp.smi.Varbind;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/** Encodes a varbind list in one pass, up to a size. It is made to be used again and again, by one thread. */
public final class VarbindWriter {
    private static final int SEQUENCE = 0x30;
    private static final int SHORT_LENGTH = 0x7f;

    /** A name and an OID value at their longest, with their headers. */
    private static final int FIXED_ROOM = 2 * (5 * Oid.MAX_LENGTH + 8);

    private byte[] bytes = new byte[4096];
    private int size;
    private int limit;

    /** Empties the list. */
    public VarbindWriter start(int maxOctets) {
        size = 0;
        limit = maxOctets;
        return this;
    }

    /** Adds all of them, or else answers false. */
    public boolean addAll(List<Varbind> varbinds) {
        for (Varbind varbind : varbinds) {
            if (!add(varbind.oid(), varbind.value())) {
                return false;
            }
        }
        return true;
    }

    /** Answers false, and adds nothing, if the varbind does not fit. */
    public boolean add(Oid name, Value value) {
        int room = FIXED_ROOM
                + (value instanceof Value.Binary binary ? binary.octets().length() : 0);
        if (size + room > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + room));
        }
        int start = size;
        int content = open(SEQUENCE);
        oid(name);
        if (value instanceof Value.Numeric numeric) {
            number(numeric);
        } else if (value instanceof Value.Binary binary) {
            int octets = open(binary.type().tag());
            binary.octets().copyTo(bytes, size);
            size += binary.octets().length();
            close(octets);
        } else if (value instanceof Value.Identifier identifier) {
            oid(identifier.oid());
        } else {
            close(open(value.type().tag()));
        }
        close(content);
        if (size > limit) {
            size = start;
            return false;
        }
        return true;
    }

    public int size() {
        return size;
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
    }

    private void oid(Oid oid) {
        int content = open(BaseType.OBJECT_IDENTIFIER.tag());
        int length = oid.length();
        subId(length < 2 ? 0 : oid.get(0) * 40 + oid.get(1));
        for (int i = 2; i < length; i++) {
            subId(oid.get(i));
        }
        close(content);
    }

    private void subId(long value) {
        if (value > SHORT_LENGTH) {
            for (int shift = (Long.SIZE - 1 - Long.numberOfLeadingZeros(value)) / 7 * 7; shift > 0; shift -= 7) {
                bytes[size++] = (byte) (0x80 | value >>> shift);
            }
        }
        bytes[size++] = (byte) (value & 0x7f);
    }

    private void number(Value.Numeric numeric) {
        long value = numeric.number();
        int content = open(numeric.type().tag());
        int octets = (Long.SIZE - Long.numberOfLeadingZeros(value ^ (value >> 63))) / Byte.SIZE + 1;
        if (value < 0 && numeric.type() == BaseType.COUNTER64) {
            bytes[size++] = 0;
            octets = Long.BYTES;
        }
        for (int i = octets - 1; i >= 0; i--) {
            bytes[size++] = (byte) (value >> (i * Byte.SIZE));
        }
        close(content);
    }

    /** Leaves one octet for the length, which is nearly always enough, and gives where the content starts. */
    private int open(int tag) {
        bytes[size] = (byte) tag;
        size += 2;
        return size;
    }

    private void close(int content) {
        int length = size - content;
        if (length <= SHORT_LENGTH) {
            bytes[content - 1] = (byte) length;
            return;
        }
        int extra = length <= 0xff ? 1 : 2;
        System.arraycopy(bytes, content, bytes, content + extra, length);
        size += extra;
        bytes[content - 1] = (byte) (0x80 | extra);
        bytes[content] = (byte) (length >> Byte.SIZE);
        bytes[content + extra - 1] = (byte) length;
    }
}
