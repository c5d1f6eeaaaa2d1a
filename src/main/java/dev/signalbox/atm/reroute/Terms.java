package dev.signalbox.atm.reroute;

import dev.signalbox.atm.link.Traffic;
import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.ConnectionKind;
import dev.signalbox.atm.model.HardService;
import dev.signalbox.atm.model.NodeRole;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.atm.q2931.Elements;

/**
 * What an edge node keeps from a call's establishment. Calls that are alike share one.
 *
 * @param remoteNode the other edge's address, where reroute SETUPs go
 * @param setup this node's reroute SETUP, less what differs from one to the next; empty if it never sends one
 * @param traffic forward is away from this node
 */
public record Terms(
        NodeRole role,
        ConnectionKind kind,
        HardService hard,
        SoftService soft,
        AtmAddress remoteNode,
        Elements setup,
        Traffic traffic) {

    public boolean hasHard() {
        return hard != HardService.NONE;
    }

    public boolean hasAnyService() {
        return hasHard() || soft != SoftService.NONE;
    }

    /** Whether the other edge may send reroute SETUPs here, which name the call by our endpoint key. */
    boolean takesReroutes() {
        return role == NodeRole.SOURCE ? soft == SoftService.SYMMETRIC : hasAnyService();
    }
}
