package dev.signalbox.atm.status;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.ConnectionKind;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.model.HardService;
import dev.signalbox.atm.model.NodeRole;
import dev.signalbox.atm.model.ReroutingState;
import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.atm.model.Weights;
import org.jspecify.annotations.Nullable;

/**
 * A connected call at an inter-domain interface: a row of reroutingVcTable or reroutingVpTable. The defaults describe
 * a call that nothing reroutes here.
 */
public interface CallStatus {
    /** On the inter-domain interface, so it outlasts a reroute. */
    Endpoint endpoint();

    ConnectionKind kind();

    ServiceCategory category();

    /** Whether the SETUP came in by this endpoint, or a soft PVC starts at it. */
    boolean isCallingSide();

    /** When it was connected, or last began or ended a hard reroute, on the scheduler's clock. */
    long since();

    default NodeRole role() {
        return NodeRole.OTHER;
    }

    /** The other edge node, if there is one. */
    default @Nullable AtmAddress remoteNode() {
        return null;
    }

    default HardService hard() {
        return HardService.NONE;
    }

    default SoftService soft() {
        return SoftService.NONE;
    }

    default ReroutingState state() {
        return ReroutingState.NULL;
    }

    /** Of the rerouting operations that this node began. */
    default long successes() {
        return 0;
    }

    default long failures() {
        return 0;
    }

    default int localIncarnation() {
        return 0;
    }

    default int remoteIncarnation() {
        return 0;
    }

    /** The MIB omits the local number at a destination without symmetric rerouting. */
    default boolean hasLocalIncarnation() {
        return role() != NodeRole.DESTINATION || soft() == SoftService.SYMMETRIC;
    }

    /** The MIB omits the remote number at a source without symmetric rerouting. */
    default boolean hasRemoteIncarnation() {
        return role() != NodeRole.SOURCE || soft() == SoftService.SYMMETRIC;
    }

    /** From source to destination within this rerouting domain; null while the call has no connection there. */
    default @Nullable Route route() {
        return null;
    }

    /** Null unless every node on the route adds up weights. Forward is from source to destination. */
    default @Nullable Weights weights() {
        return null;
    }

    /** Whether the negotiated service lets this node begin a soft reroute. An ABR call's destination never can. */
    default boolean canSoftReroute() {
        return switch (role()) {
            case SOURCE -> soft() != SoftService.NONE;
            case DESTINATION -> soft() == SoftService.SYMMETRIC && category() != ServiceCategory.ABR;
            case OTHER -> false;
        };
    }
}
