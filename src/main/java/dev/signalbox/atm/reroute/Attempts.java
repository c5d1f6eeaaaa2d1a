package dev.signalbox.atm.reroute;

import dev.signalbox.atm.fabric.Fabric;
import dev.signalbox.atm.fabric.Hop;
import dev.signalbox.atm.fabric.RouteChoice;
import dev.signalbox.atm.link.CallRefused;
import dev.signalbox.atm.link.Clearing;
import dev.signalbox.atm.link.Leg;
import dev.signalbox.atm.model.Weights;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.Delays;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.Rerouting;
import dev.signalbox.atm.q2931.TrafficAttributes;
import dev.signalbox.atm.route.Path;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The SETUPs that a rerouting node sends for one operation, and the paths that they take. */
final class Attempts {
    private final EdgeCall call;
    private final Fabric fabric;
    private final Path formerPath;
    private final @Nullable Trigger trigger;
    private final RouteChoice choice;
    private boolean blockedByItself;
    private @Nullable Clearing lastRefusal;

    /** With no trigger, the reroute is a hard one. */
    Attempts(EdgeCall call, Path formerPath, @Nullable Trigger trigger, boolean cautious) {
        this.call = call;
        this.formerPath = formerPath;
        this.trigger = trigger;
        fabric = call.edge().fabric();
        choice = new RouteChoice(fabric, call.remoteNode(), true);
        if (trigger != null) {
            choice.otherThan(formerPath);
            choice.avoid(trigger.avoid());
        }
        if (cautious) {
            choice.beCautious();
        }
    }

    /** Sends a reroute SETUP along the best path that is left and keeps the call's QoS; null if there is none. */
    @Nullable
    Connection send(int incarnation) {
        Terms terms = call.terms();
        int switchover = trigger == null ? Rerouting.Control.IMMEDIATELY : Rerouting.Control.WHEN_INCUMBENT_CLEARS;
        var rerouting =
                new Rerouting(null, call.remoteKey(), new Rerouting.Control(switchover, incarnation), Delays.NONE);
        Elements setup = TrafficAttributes.withWeights(
                rerouting.putIn(terms.setup()), fabric.accumulatesWeights() ? new Weights(0, 0) : null);
        Delays budget = Delays.slackIn(setup);
        while (true) {
            Path path = choice.next(terms.traffic(), budget);
            if (path == null || (trigger != null && trigger.onlyIfLighter() && path.cost() >= formerPath.cost())) {
                return null;
            }
            try {
                Leg leg = Hop.send(fabric.trunk(path.firstLink()), setup, path.transitList(), terms.traffic(), call);
                return new Connection(leg, path, null);
            } catch (CallRefused refused) {
                lastRefusal = refused.clearing();
                choice.avoid(List.of(path.firstLink().name()));
            }
        }
    }

    /** Whether a path that keeps off what was blocked is worth looking for. */
    boolean learn(Clearing clearing, Path tried) {
        List<String> blocked = choice.learn(clearing, tried);
        lastRefusal = clearing;
        blockedByItself |= clearing.cause().is(CauseCode.CELL_RATE_UNAVAILABLE)
                && !Collections.disjoint(blocked, formerPath.links());
        return !blocked.isEmpty();
    }

    /** Reading R30: the far half of the broken connection may still hold the very bandwidth that was refused. */
    boolean mayBeBlockedByItself() {
        return blockedByItself;
    }

    /** Why no path is left. */
    Clearing whyNone() {
        return lastRefusal != null
                ? lastRefusal
                : Clearing.of(choice.whyNone(call.terms().traffic()));
    }
}
