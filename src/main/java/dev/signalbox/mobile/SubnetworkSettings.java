package dev.signalbox.mobile;

import dev.signalbox.idrp.settings.Subnetwork;

/**
 * One subnetwork that the router is attached to.
 *
 * @param index its number within the router, which is its ifIndex
 */
public record SubnetworkSettings(
        int index,
        String name,
        Subnetwork service,
        Initiator initiator,
        Admission admission,
        Polling polling,
        CircuitTimers timers) {

    /** With the usual initiator, policy and timers for this end of such a subnetwork. */
    public static SubnetworkSettings usual(int index, String name, Subnetwork service, boolean airborne) {
        return new SubnetworkSettings(
                index,
                name,
                service,
                Initiator.usualFor(service.type()),
                airborne || service.type() == null ? Admission.GROUND_ONLY : Admission.AIRCRAFT_ONLY,
                Polling.NONE,
                CircuitTimers.DEFAULT);
    }

    public boolean isMobile() {
        return service.type() != null;
    }
}
