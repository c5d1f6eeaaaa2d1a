package dev.signalbox.atm.model;

import java.util.Set;

/** A rerouting service that a node can offer, in the order of the bits of NetworkReroutingCapabilities. */
public enum Capability {
    HARD,
    ASYMMETRIC_SOFT,
    SYMMETRIC_SOFT;

    public static final Set<Capability> ALL = Set.of(values());
}
