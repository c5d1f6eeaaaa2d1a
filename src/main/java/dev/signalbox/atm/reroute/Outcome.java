package dev.signalbox.atm.reroute;

import dev.signalbox.atm.fabric.Fabric;
import dev.signalbox.atm.link.Clearing;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.status.AtmEvent;
import dev.signalbox.atm.status.Failure;
import dev.signalbox.atm.status.Totals;
import java.time.Duration;
import java.util.List;

/** Counts and reports how rerouting operations end. Only the node that began one counts it. */
final class Outcome {
    private Outcome() {}

    static void succeeded(EdgeCall call, AtmEvent.Kind kind, Connection connection, long startedAt) {
        Fabric fabric = call.edge().fabric();
        Duration took = Duration.ofNanos(fabric.scheduler().nanos() - startedAt);
        call.count(1, 0, 0);
        fabric.ledger().rerouted(kind, took);
        fabric.events().report(new AtmEvent.Rerouted(call.endpoint(), kind, call.routeOf(connection), took));
    }

    static void softFailed(EdgeCall call, Trigger trigger, Clearing why) {
        Fabric fabric = call.edge().fabric();
        call.count(0, 1, 0);
        fabric.ledger().add(Totals.Count.SOFT_REROUTES_FAILED, 1);
        if (!trigger.onlyIfLighter()) {
            fabric.events().report(new AtmEvent.RerouteFailed(call.endpoint(), AtmEvent.Kind.SOFT, why.toFailure()));
        }
    }

    /** No operation began, so none is counted. */
    static void cannotLeave(EdgeCall call, List<String> drained) {
        String why = call.canSoftReroute() ? "has used up its incarnation numbers" : "has no soft rerouting service";
        var failure = new Failure(
                CauseCode.SERVICE_UNAVAILABLE.value(),
                0,
                "it " + why + ", so it cannot leave the draining link " + String.join(" ", drained));
        call.edge().fabric().events().report(new AtmEvent.RerouteFailed(call.endpoint(), AtmEvent.Kind.SOFT, failure));
    }

    /** @param obstacle what stopped the reroute, as against what broke the call */
    static void lost(EdgeCall call, Clearing sent, Clearing obstacle) {
        Fabric fabric = call.edge().fabric();
        fabric.ledger().add(Totals.Count.HARD_REROUTES_FAILED, call.isSource() ? 1 : 0);
        fabric.ledger().add(Totals.Count.CALLS_LOST, 1);
        Failure failure = sent.toFailure();
        String text = failure.text() + ": " + obstacle.toFailure().text();
        fabric.events()
                .report(new AtmEvent.RerouteFailed(
                        call.endpoint(),
                        AtmEvent.Kind.HARD,
                        new Failure(failure.cause(), failure.reroutingCause(), text)));
    }
}
