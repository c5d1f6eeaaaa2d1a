package dev.signalbox.clnp;

/** The Fletcher checksum at offset 7 of a CLNP or ES-IS header. Zero means that the sender did not use it. */
public final class HeaderChecksum {
    public static final int OFFSET = 7;

    private static final int MODULUS = 255;

    private HeaderChecksum() {}

    public static boolean isUsed(byte[] pdu) {
        return pdu[OFFSET] != 0 || pdu[OFFSET + 1] != 0;
    }

    /** Whether the checksum over the first {@code headerLength} octets is right, or not used. */
    public static boolean isAcceptable(byte[] pdu, int headerLength) {
        return !isUsed(pdu) || sums(pdu, headerLength).equals(new Sums(0, 0));
    }

    /** Computes the checksum over the first {@code headerLength} octets and stores it. */
    public static void fill(byte[] pdu, int headerLength) {
        pdu[OFFSET] = 0;
        pdu[OFFSET + 1] = 0;
        Sums sums = sums(pdu, headerLength);
        int following = headerLength - OFFSET - 1;
        pdu[OFFSET] = nonZero(following * sums.plain - sums.weighted);
        pdu[OFFSET + 1] = nonZero(sums.weighted - (following + 1) * sums.plain);
    }

    private static Sums sums(byte[] pdu, int length) {
        int plain = 0;
        int weighted = 0;
        for (int i = 0; i < length; i++) {
            plain += Byte.toUnsignedInt(pdu[i]);
            weighted += plain;
        }
        return new Sums(plain % MODULUS, weighted % MODULUS);
    }

    private static byte nonZero(int value) {
        int residue = Math.floorMod(value, MODULUS);
        return (byte) (residue == 0 ? MODULUS : residue);
    }

    private record Sums(int plain, int weighted) {}
}
