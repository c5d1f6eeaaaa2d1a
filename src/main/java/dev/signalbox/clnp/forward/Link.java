package dev.signalbox.clnp.forward;

import dev.signalbox.clnp.SecurityLabel;

/** One way to reach an adjacent system. */
public interface Link {
    /** What is left of the largest UDP datagram after the GRE header. */
    int LARGEST_PDU = 65_503;

    /** ISO 8473 asks every subnetwork to carry this much. */
    int SMALLEST_MAXIMUM = 512;

    /** Sends one PDU, or loses it. */
    void send(byte[] npdu);

    /** Whether traffic with this label may cross. */
    default boolean permits(SecurityLabel label) {
        return true;
    }

    /** Longer PDUs are segmented. At least {@link #SMALLEST_MAXIMUM}. */
    default int maxPduSize() {
        return LARGEST_PDU;
    }
}
