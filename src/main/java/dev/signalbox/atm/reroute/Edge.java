package dev.signalbox.atm.reroute;

import dev.signalbox.atm.fabric.Fabric;
import dev.signalbox.atm.link.CallRefused;
import dev.signalbox.atm.link.Clearing;
import dev.signalbox.atm.link.Leg;
import dev.signalbox.atm.link.Party;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.Rerouting;
import dev.signalbox.atm.q2931.ReroutingCause;
import dev.signalbox.atm.q2931.TrafficAttributes;
import dev.signalbox.atm.route.Path;
import dev.signalbox.atm.settings.Timers;
import dev.signalbox.atm.status.Totals;
import dev.signalbox.atm.work.Shared;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** The calls for which this switch is the source or the destination node. */
public final class Edge {
    private static final int FREE_TERMS = 1024;
    private static final int CALLS_WORTH_OF_TERMS = 3;

    private final Fabric fabric;
    private final Map<Integer, EdgeCall> byKey = new HashMap<>();
    private final Shared<Terms> terms = new Shared<>();
    private final RerouteSetup rerouteSetup = new RerouteSetup();
    private volatile Duration hardReroutingTime = Timers.DEFAULT_HARD_REROUTING_TIME;
    private int lastKey;

    /** Keys start anywhere, so that after a restart an old reroute SETUP does not match a new call. */
    public Edge(Fabric fabric, RandomGenerator random) {
        this.fabric = fabric;
        lastKey = random.nextInt();
    }

    public Fabric fabric() {
        return fabric;
    }

    public RerouteSetup rerouteSetup() {
        return rerouteSetup;
    }

    public Duration hardReroutingTime() {
        return hardReroutingTime;
    }

    public void setHardReroutingTime(Duration time) {
        hardReroutingTime = time;
    }

    /** The call limit assumes that calls share their terms. A peer that makes each one differ gets fewer calls. */
    public boolean isOverCallLimit() {
        long unshared = Math.max(0, terms.size() - FREE_TERMS);
        return fabric.ledger().get(Totals.Count.CALLS) + CALLS_WORTH_OF_TERMS * unshared
                > fabric.settings().maxCalls();
    }

    /** A key comes round again only after four thousand million others. */
    public int newKey() {
        do {
            lastKey++;
        } while (byKey.containsKey(lastKey));
        return lastKey;
    }

    /** Takes over a call that has just been connected. */
    public void adopt(Party outside, Connection inside, Terms agreed, int localKey, int remoteKey) {
        var call = new EdgeCall(this, outside, inside, terms.acquire(agreed), localKey, remoteKey);
        outside.attach(call);
        inside.leg().attach(call);
        if (agreed.takesReroutes()) {
            byKey.put(localKey, call);
            fabric.ledger().add(Totals.Count.ENDPOINT_KEYS, 1);
        }
        fabric.calls().add(call);
    }

    void forget(EdgeCall call, Clearing why) {
        if (byKey.remove(call.localKey(), call)) {
            fabric.ledger().add(Totals.Count.ENDPOINT_KEYS, -1);
        }
        terms.release(call.terms());
        fabric.calls().remove(call);
        fabric.ledger().add(Totals.Count.CALLS, -1);
        fabric.ledger().noteCleared(call.endpoint(), why);
    }

    /** af-cs-0173 6.1 case 3. The link has admitted the SETUP and checked its QoS already (reading R11). */
    public void onRerouteSetup(Leg leg, Elements setup, Path behind, Rerouting.Control control) throws CallRefused {
        EdgeCall call = byKey.get(Rerouting.in(setup).endpointKey());
        if (call == null || call.endpoint().isPath() != leg.endpoint().isPath()) {
            throw new CallRefused(refusal(ReroutingCause.UNKNOWN_KEY));
        }
        call.onRerouteSetup(new Connection(leg, behind, TrafficAttributes.weightsIn(setup)), control);
    }

    /** 6.6. */
    static Clearing refusal(ReroutingCause cause) {
        return Clearing.of(CauseCode.CALL_REJECTED).with(cause);
    }

    /** False if the trigger is disregarded. */
    public boolean softReroute(Endpoint endpoint) {
        return fabric.calls().get(endpoint) instanceof EdgeCall call && call.softReroute(Trigger.avoiding(List.of()));
    }
}
