package dev.signalbox.clnp;

import org.jspecify.annotations.Nullable;

/** How the forwarder asks a FIB. It asks on the thread that writes the FIB. */
@FunctionalInterface
public interface RouteLookup {
    /**
     * The NET of the system to hand the packet to, by the longest prefix whose route meets the demand. Null if there
     * is no such route, or if that prefix is one this router itself originates.
     */
    @Nullable
    Nsap nextHop(Nsap destination, Demand demand);

    /** Other systems' packets of a lower priority than this are not forwarded. */
    default int lowestPriority() {
        return 0;
    }
}
