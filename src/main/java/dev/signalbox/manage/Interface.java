package dev.signalbox.manage;

import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/** One of the node's links or ports. Its owner reports to it on the loop; any thread may read it. */
public final class Interface {
    public enum Kind {
        /** An ATM link or port. */
        ATM,
        /** CLNP in GRE-in-UDP. */
        TUNNEL
    }

    /**
     * @param bitsPerSecond 0 where there is no stated capacity
     * @param address the NET or ATM address, or empty
     */
    public record Description(int index, String name, String text, Kind kind, long bitsPerSecond, Octets address) {}

    /** What managers may set. */
    public record Settings(boolean adminUp, boolean linkTraps, String alias) {
        public static final Settings DEFAULT = new Settings(true, true, "");
    }

    /** Counts for one direction. */
    public static final class Traffic {
        private final AtomicLong octets = new AtomicLong();
        private final AtomicLong packets = new AtomicLong();
        private final AtomicLong errors = new AtomicLong();
        private final AtomicLong discards = new AtomicLong();

        public void countPacket(int length) {
            octets.addAndGet(length);
            packets.incrementAndGet();
        }

        public void countError() {
            errors.incrementAndGet();
        }

        public void countDiscard() {
            discards.incrementAndGet();
        }

        public long octets() {
            return octets.get();
        }

        public long packets() {
            return packets.get();
        }

        public long errors() {
            return errors.get();
        }

        public long discards() {
            return discards.get();
        }
    }

    private final Interfaces table;
    private final Description description;
    private final Runnable onAdminChange;
    private final Duration createdAt;
    private final Traffic in = new Traffic();
    private final Traffic out = new Traffic();
    private volatile boolean operUp;
    private volatile Duration lastChange;

    Interface(Interfaces table, Description description, Runnable onAdminChange, Duration createdAt) {
        this.table = table;
        this.description = description;
        this.onAdminChange = onAdminChange;
        this.createdAt = createdAt;
        lastChange = createdAt;
    }

    public Description description() {
        return description;
    }

    public Settings settings() {
        return table.settings(description.index);
    }

    public boolean adminUp() {
        return settings().adminUp;
    }

    public boolean operUp() {
        return operUp;
    }

    /** The node's uptime when {@link #operUp} last changed. */
    public Duration lastChange() {
        return lastChange;
    }

    /** The node's uptime when the counters started from zero. */
    public Duration createdAt() {
        return createdAt;
    }

    public Traffic in() {
        return in;
    }

    public Traffic out() {
        return out;
    }

    public void setOperUp(boolean up) {
        if (up != operUp) {
            operUp = up;
            lastChange = table.uptime();
            table.operChanges().accept(this);
        }
    }

    void adminChanged() {
        onAdminChange.run();
    }
}
