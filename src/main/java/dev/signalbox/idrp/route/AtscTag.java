package dev.signalbox.idrp.route;

import dev.signalbox.clnp.AtscClass;

/**
 * An ATSC class security tag (ATN SARPs 5.8.3.2.3.3).
 *
 * @param classBits a bit for each class supported; never zero
 * @param atscOnly whether the route is closed to all other traffic
 */
public record AtscTag(int classBits, boolean atscOnly) {
    public AtscClass highest() {
        return AtscClass.ofCode(Integer.numberOfTrailingZeros(classBits));
    }

    /** Clears the classes above {@code limit} and, if there were any, sets that one (5.8.3.2.4.2.5). */
    public AtscTag downgradedTo(AtscClass limit) {
        int higher = limit.bit() - 1;
        return (classBits & higher) == 0 ? this : new AtscTag((classBits & ~higher) | limit.bit(), atscOnly);
    }
}
