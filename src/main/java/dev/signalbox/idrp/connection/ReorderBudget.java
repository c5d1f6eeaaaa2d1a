package dev.signalbox.idrp.connection;

/** Bounds the early BISPDUs that all of a BIS's connections hold. One that does not fit is dropped, and resent. */
public final class ReorderBudget {
    private static final int MAX_OCTETS = 8 << 20;
    private static final int OVERHEAD = 96;

    private int used;

    boolean take(byte[] pdu) {
        if (used + pdu.length + OVERHEAD > MAX_OCTETS) {
            return false;
        }
        used += pdu.length + OVERHEAD;
        return true;
    }

    void giveBack(byte[] pdu) {
        used -= pdu.length + OVERHEAD;
    }
}
