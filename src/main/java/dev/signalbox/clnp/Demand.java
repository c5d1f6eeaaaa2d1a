package dev.signalbox.clnp;

/**
 * What a packet's options ask of its route.
 *
 * @param label {@link SecurityLabel#GENERAL} if the packet has none
 * @param priority from 0 to 14; 0 if the packet has none
 */
public record Demand(SecurityLabel label, int priority, Metric metric) {
    public static final int HIGHEST_PRIORITY = 14;

    /** A packet with no options. */
    public static final Demand NONE = new Demand(SecurityLabel.GENERAL, 0, Metric.NONE);

    /** What the QoS maintenance option wants kept lowest. */
    public enum Metric {
        NONE,
        TRANSIT_DELAY,
        RESIDUAL_ERROR,
        EXPENSE
    }

    public static Demand of(SecurityLabel label) {
        return new Demand(label, 0, Metric.NONE);
    }
}
