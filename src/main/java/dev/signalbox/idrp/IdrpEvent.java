package dev.signalbox.idrp;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.pdu.ErrorReport;
import dev.signalbox.idrp.pdu.Open;
import dev.signalbox.idrp.route.Confederations;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a BIS reports, on its own thread, once the work that caused it is complete: a listener may call back. A peer
 * decides how often some of these happen, so whoever passes them on must limit their rate.
 */
public sealed interface IdrpEvent {
    /** The remote system concerned. */
    Nsap net();

    /** enterFSMState: a start event has started the state machine. */
    record FsmEntered(Nsap net) implements IdrpEvent {}

    /** FSMStateChange. */
    record StateChanged(Nsap net, ConnectionState from, ConnectionState to) implements IdrpEvent {}

    /** errorBISPDUsent. */
    record ErrorSent(Nsap net, ErrorReport error) implements IdrpEvent {}

    /** errorBISPDUconnectionclose. */
    record ErrorReceived(Nsap net, ErrorReport error) implements IdrpEvent {}

    /** openBISpduRDCError: a BIS of this domain lists other confederations. */
    record ConfederationMismatch(Nsap net, List<Nsap> remote, Confederations local) implements IdrpEvent {}

    /** CorruptAdjRIBIn: the neighbour's routes have been purged and asked for again. */
    record CorruptAdjRibIn(Nsap net, Duration checkInterval) implements IdrpEvent {}

    /**
     * packetBomb: a BISPDU from a system that is no neighbour.
     *
     * @param open the BISPDU if it is a well-formed OPEN, which the final standard calls connectRequestBISUnknown
     */
    record PacketBomb(Nsap net, @Nullable Open open) implements IdrpEvent {}

    /** A BISPDU was not signed with the neighbour's password. */
    record AuthenticationFailed(Nsap net) implements IdrpEvent {}

    /** The neighbour sent more routes than its limit or the memory for routes allows, and the connection was ceased. */
    record RouteLimitExceeded(Nsap net) implements IdrpEvent {}

    /** A BIS of this domain gave a route another preference than our policy does. Reported once a connection. */
    record PreferenceMismatch(Nsap net, int theirs, int ours) implements IdrpEvent {}

    record NeighborAdded(Nsap net) implements IdrpEvent {}

    record NeighborRemoved(Nsap net) implements IdrpEvent {}
}
