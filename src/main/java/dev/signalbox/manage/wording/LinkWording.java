package dev.signalbox.manage.wording;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.manage.Interface;
import dev.signalbox.mobile.AircraftId;
import dev.signalbox.mobile.LeaveCause;
import dev.signalbox.mobile.MobileEvent;

/** Links that come and go: a node's interfaces, and its circuits on air/ground subnetworks. */
public final class LinkWording {
    private LinkWording() {}

    /** @param changed has just gone up or down */
    public static Statement of(Interface changed) {
        String subject = "Interface " + changed.description().index() + " ("
                + changed.description().name() + ")";
        if (changed.operUp()) {
            return Statement.good(subject + " is up");
        }
        return Statement.bad(subject + (changed.adminUp() ? " is down" : " was taken down by a manager"));
    }

    /** @param who what to call the remote router */
    public static Statement of(MobileEvent event, String who, String subnetwork) {
        if (event instanceof MobileEvent.Left left) {
            String remaining = left.links() == 0
                    ? "it has no link here now"
                    : "it still has " + Words.count(left.links(), "link") + " here";
            return Statement.neutral(who + " left " + subnetwork + " (" + of(left.cause()) + "); " + remaining);
        }
        return Statement.good(who + " joined " + subnetwork
                + (event.links() > 1 ? "; it now has " + event.links() + " links here" : ""));
    }

    /** An aircraft's operator and 24-bit address, such as "ZZZ a00001"; any other system's NET. */
    public static String name(Nsap net) {
        if (!isAircraft(net)) {
            return net.toString();
        }
        AircraftId aircraft = AircraftId.of(net);
        return aircraft.operator() + " " + aircraft.address().toHex();
    }

    public static boolean isAircraft(Nsap net) {
        return AircraftId.fits(net) && AircraftId.ALL_AIRCRAFT.stream().anyMatch(prefix -> prefix.matches(net));
    }

    private static String of(LeaveCause cause) {
        return switch (cause) {
            case LEAVE_EVENT -> "out of coverage";
            case CLEARED -> "it cleared the circuit";
            case WATCHDOG -> "it fell silent";
            case HOLDING_TIME -> "its ISH expired";
            case LIFETIME -> "its join event expired";
            case NOT_REOPENED -> "its idle circuit would not reopen";
            case LOCAL -> "cleared from this end";
            case REPLACED -> "a new circuit took its place";
        };
    }
}
