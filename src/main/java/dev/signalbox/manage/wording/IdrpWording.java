package dev.signalbox.manage.wording;

import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.idrp.IdrpEvent;
import dev.signalbox.idrp.pdu.ErrorReport;

/** A router's events. */
public final class IdrpWording {
    private IdrpWording() {}

    /** @param peer what to call the system concerned: its name, or else its NET */
    public static Statement of(IdrpEvent event, String peer) {
        if (event instanceof IdrpEvent.StateChanged change) {
            return of(change, peer);
        }
        if (event instanceof IdrpEvent.FsmEntered) {
            return Statement.neutral("Neighbour " + peer + " was started");
        }
        if (event instanceof IdrpEvent.NeighborAdded) {
            return Statement.neutral("Neighbour " + peer + " was added");
        }
        if (event instanceof IdrpEvent.NeighborRemoved) {
            return Statement.neutral("Neighbour " + peer + " was removed");
        }
        return Statement.bad(trouble(event, peer));
    }

    /** Such as "error 3/0 (hold timer expired)". The codes are those of ISO/IEC 10747 6.4. */
    public static String of(ErrorReport error) {
        String meaning = switch (error.code()) {
            case 1 -> "bad OPEN";
            case 2 -> "bad UPDATE";
            case 3 -> "hold timer expired";
            case 4 -> "BISPDU out of place";
            case 5 -> "bad RIB REFRESH";
            default -> "not in the standard";
        };
        return "error " + error.code() + "/" + error.subcode() + " (" + meaning + ")";
    }

    private static Statement of(IdrpEvent.StateChanged change, String peer) {
        if (change.to() == ConnectionState.ESTABLISHED) {
            return Statement.good("Adjacency with " + peer + " is established");
        }
        return change.from() == ConnectionState.ESTABLISHED
                ? Statement.bad("Adjacency with " + peer + " is down")
                : Statement.neutral("Adjacency with " + peer + " went from " + Words.of(change.from()) + " to "
                        + Words.of(change.to()));
    }

    private static String trouble(IdrpEvent event, String peer) {
        if (event instanceof IdrpEvent.ErrorSent sent) {
            return "Sent " + of(sent.error()) + " to " + peer;
        }
        if (event instanceof IdrpEvent.ErrorReceived received) {
            return "Received " + of(received.error()) + " from " + peer;
        }
        if (event instanceof IdrpEvent.ConfederationMismatch) {
            return "Neighbour " + peer + " is in this domain but lists other confederations";
        }
        if (event instanceof IdrpEvent.CorruptAdjRibIn) {
            return "The routes held from " + peer + " were corrupt, and have been asked for again";
        }
        if (event instanceof IdrpEvent.PacketBomb bomb) {
            return "Dropped " + (bomb.open() == null ? "a BISPDU" : "an OPEN") + " from " + peer
                    + ", which is no neighbour";
        }
        if (event instanceof IdrpEvent.AuthenticationFailed) {
            return "A BISPDU from " + peer + " was not signed with its password";
        }
        if (event instanceof IdrpEvent.RouteLimitExceeded) {
            return "Neighbour " + peer + " sent too many routes, so the connection was ceased";
        }
        if (event instanceof IdrpEvent.PreferenceMismatch mismatch) {
            return "Neighbour " + peer + " gave a route preference " + mismatch.theirs() + " where our policy gives "
                    + mismatch.ours();
        }
        throw new IllegalArgumentException("no wording for " + event);
    }
}
