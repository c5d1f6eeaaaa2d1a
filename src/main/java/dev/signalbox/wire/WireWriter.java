package dev.signalbox.wire;

import java.util.Arrays;
import java.util.function.Consumer;

/** Writes big-endian fields. A value too wide for its field is our own fault, and throws rather than wraps. */
public final class WireWriter {
    private byte[] bytes = new byte[128];
    private int length;

    public int length() {
        return length;
    }

    public WireWriter u8(int value) {
        return append(1, value);
    }

    public WireWriter u16(int value) {
        return append(2, value);
    }

    public WireWriter u24(int value) {
        return append(3, value);
    }

    public WireWriter u32(long value) {
        return append(4, value);
    }

    public WireWriter octets(Octets value) {
        int offset = grow(value.length());
        value.copyTo(bytes, offset);
        return this;
    }

    public WireWriter octets(byte[] value) {
        int offset = grow(value.length);
        System.arraycopy(value, 0, bytes, offset, value.length);
        return this;
    }

    /** A one-octet length, then the octets. */
    public WireWriter lv(Octets value) {
        return u8(value.length()).octets(value);
    }

    /** A one-octet length, then whatever {@code contents} writes. */
    public WireWriter withLength8(Consumer<WireWriter> contents) {
        return withLength(1, contents);
    }

    /** A two-octet length, then whatever {@code contents} writes. */
    public WireWriter withLength16(Consumer<WireWriter> contents) {
        return withLength(2, contents);
    }

    /** Fills in an octet written earlier, once its value is known. */
    public WireWriter patchU8(int offset, int value) {
        return put(offset, 1, value);
    }

    public byte[] toArray() {
        return Arrays.copyOf(bytes, length);
    }

    public Octets toOctets() {
        return Octets.copyOf(bytes, 0, length);
    }

    private WireWriter withLength(int width, Consumer<WireWriter> contents) {
        int offset = grow(width);
        contents.accept(this);
        return put(offset, width, length - offset - width);
    }

    private WireWriter append(int width, long value) {
        return put(grow(width), width, value);
    }

    private WireWriter put(int offset, int width, long value) {
        if (value >>> (width * Byte.SIZE) != 0) {
            throw new IllegalArgumentException(value + " does not fit " + width + " octets");
        }
        for (int i = 0; i < width; i++) {
            bytes[offset + i] = (byte) (value >>> ((width - 1 - i) * Byte.SIZE));
        }
        return this;
    }

    /** Makes room for {@code count} more octets and gives their offset. */
    private int grow(int count) {
        if (length + count > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(bytes.length * 2, length + count));
        }
        length += count;
        return length - count;
    }
}
