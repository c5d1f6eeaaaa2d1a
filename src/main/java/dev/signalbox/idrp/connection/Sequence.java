package dev.signalbox.idrp.connection;

/** Sequence numbers, which run from 1 to 2^32 - 1 and then from 1 again (7.7.4). */
final class Sequence {
    static final long LAST = 0xffff_ffffL;

    private Sequence() {}

    static long plus(long number, long steps) {
        return Math.floorMod(number - 1 + steps, LAST) + 1;
    }

    /** How far {@code number} is ahead of {@code base}; negative if it is behind. */
    static long ahead(long number, long base) {
        long distance = Math.floorMod(number - base, LAST);
        return distance > LAST / 2 ? distance - LAST : distance;
    }
}
