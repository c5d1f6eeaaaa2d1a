package dev.signalbox.mobile;

import dev.signalbox.clnp.Nsap;

/**
 * The router that an IS-SME serves.
 *
 * @param idrp false only on an aircraft, which then routes from its look-up table
 */
public record Station(Nsap net, boolean airborne, boolean idrp) {
    /** The NET that its ISHs carry. */
    public Nsap advertisedNet() {
        return idrp ? net : net.withSelector(AircraftId.WITHOUT_IDRP);
    }
}
