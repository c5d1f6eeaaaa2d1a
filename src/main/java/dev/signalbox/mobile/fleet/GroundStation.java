package dev.signalbox.mobile.fleet;

import dev.signalbox.clnp.Snpa;
import dev.signalbox.clnp.SubnetworkType;
import dev.signalbox.mobile.Initiator;

/** One subnetwork of an air/ground router, as an aircraft finds it. */
public record GroundStation(SubnetworkType type, Snpa address) {
    public boolean groundInitiated() {
        return Initiator.usualFor(type) == Initiator.GROUND;
    }
}
