package dev.signalbox.atm.reroute;

import dev.signalbox.atm.link.Clearing;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.status.CallStatus;

/** Forces on a real call the events that no message or timer can cause in its present state. */
public final class ImpossibleEvents {
    private ImpossibleEvents() {}

    /** Named as in af-cs-0173 appendices B and C. */
    public static void force(CallStatus call, String name) {
        Event event = switch (name.replaceFirst("^Rel Cl[dg] ", "")) {
            case "I.nRC" -> Event.INCUMBENT_FAILED;
            case "I.RC#4" -> Event.INCUMBENT_REPLACED;
            case "I.RC" -> Event.INCUMBENT_CLEARED;
            case "R.nRC" -> Event.REROUTING_FAILED;
            case "R.RC" -> Event.REROUTING_CLEARED;
            case "Path" -> Event.PATH_FOUND;
            case "No path" -> Event.NO_PATH;
            case "Inc. Con" -> Event.CONNECT_RECEIVED;
            case "Out. Con" -> Event.CONNECT_DUE;
            case "Timer" -> Event.TIMER_EXPIRED;
            default -> throw new IllegalArgumentException(name + " is possible in every state");
        };
        ((EdgeCall) call).operation().onRelease(event, Clearing.of(CauseCode.PROTOCOL_ERROR));
    }
}
