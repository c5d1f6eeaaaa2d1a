package dev.signalbox.atm.reroute;

import dev.signalbox.atm.link.CallRefused;
import dev.signalbox.atm.link.Clearing;
import dev.signalbox.atm.link.Owner;
import dev.signalbox.atm.link.Party;
import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.ConnectionKind;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.model.HardService;
import dev.signalbox.atm.model.NodeRole;
import dev.signalbox.atm.model.ReroutingState;
import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.atm.model.Weights;
import dev.signalbox.atm.q2931.DrainNotice;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.q2931.Rerouting;
import dev.signalbox.atm.q2931.ReroutingCause;
import dev.signalbox.atm.status.CallStatus;
import dev.signalbox.atm.status.Route;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A connected call at one of its edge nodes. It turns what happens into events, and holds only what lasts: whatever a
 * reroute needs is in an {@link Operation}, which exists only while there is one.
 */
final class EdgeCall implements CallStatus, Owner {
    private final Edge edge;
    private final Party outside;
    private final Endpoint endpoint;
    private final Terms terms;
    private final int localKey;
    private final int remoteKey;
    private volatile @Nullable Connection incumbent;
    private volatile ReroutingState state;
    private volatile long since;
    private volatile Counts counts = Counts.NONE;
    private @Nullable Operation operation;
    /** Whether we lost a rerouting connection that the other edge may have switched to (reading R29). */
    private boolean answerLost;

    private record Counts(int successes, int failures, int localIncarnation, int remoteIncarnation) {
        static final Counts NONE = new Counts(0, 0, 0, 0);
    }

    EdgeCall(Edge edge, Party outside, Connection inside, Terms terms, int localKey, int remoteKey) {
        this.edge = edge;
        this.outside = outside;
        this.terms = terms;
        this.localKey = localKey;
        this.remoteKey = remoteKey;
        endpoint = outside.endpoint();
        incumbent = inside;
        state = terms.hasAnyService() ? ReroutingState.REROUTING_IDLE : ReroutingState.NULL;
        since = edge.fabric().scheduler().nanos();
    }

    @Override
    public void released(Party party, Clearing clearing) {
        Connection current = incumbent;
        if (party.equals(outside)) {
            operation().onRelease(Event.OUTSIDE_RELEASED, clearing);
        } else if (current != null && party.equals(current.leg())) {
            Event event = meaningForIncumbent(clearing.reroutingCause());
            Operation next = operation();
            setIncumbent(null);
            next.onRelease(event, clearing);
        } else {
            answerLost |= state == ReroutingState.AWAITING_SWITCHOVER;
            operation().onReroutingReleased(clearing);
        }
    }

    private Event meaningForIncumbent(@Nullable ReroutingCause cause) {
        boolean switching = state == ReroutingState.AWAITING_SWITCHOVER;
        if (cause == null) {
            return terms.hasHard() || switching ? Event.INCUMBENT_FAILED : Event.INCUMBENT_CLEARED;
        }
        if (!cause.equals(ReroutingCause.COMPLETE)) {
            return Event.INCUMBENT_CLEARED;
        }
        return answerLost && terms.hasHard() ? Event.INCUMBENT_FAILED : Event.INCUMBENT_REPLACED;
    }

    @Override
    public void connected(Party party, Elements elements) {
        operation().onConnect(elements);
    }

    @Override
    public void relayed(Party party, MessageType type, Elements elements) {
        Connection current = incumbent;
        if (current == null || type != MessageType.NOTIFY) {
            return;
        }
        DrainNotice drain = elements.find(DrainNotice.TYPE);
        if (drain != null) {
            List<String> drained = edge.fabric().router().linksNamedBy(drain);
            if (isSource() && !Collections.disjoint(drained, current.path().links())) {
                leave(drained, drain.last());
            }
        } else if (party.equals(outside)) {
            current.leg().relay(type, elements);
        } else {
            outside.relay(type, elements);
        }
    }

    private void leave(List<String> drained, boolean lastNotice) {
        if (acceptsTriggers()) {
            operation().onTrigger(Trigger.avoiding(drained));
        } else if (lastNotice) {
            Outcome.cannotLeave(this, drained);
        }
    }

    boolean softReroute(Trigger trigger) {
        return acceptsTriggers() && operation().onTrigger(trigger);
    }

    /** Readings R10, R14 and R17. */
    private boolean acceptsTriggers() {
        return canSoftReroute() && localIncarnation() < Rerouting.Control.MAX_INCARNATION;
    }

    /** 6.2.7 and 6.3.5. The connection's weights are as the SETUP had them. */
    void onRerouteSetup(Connection offered, Rerouting.Control control) throws CallRefused {
        boolean hard = control.switchover() != Rerouting.Control.WHEN_INCUMBENT_CLEARS;
        if (!supports(control.switchover())) {
            throw new CallRefused(Edge.refusal(ReroutingCause.UNSUPPORTED_SWITCHOVER));
        }
        if (control.incarnation() <= remoteIncarnation()) {
            throw new CallRefused(Edge.refusal(ReroutingCause.OLD_INCARNATION));
        }
        Counts was = counts;
        counts = new Counts(was.successes(), was.failures(), was.localIncarnation(), control.incarnation());
        Weights weights = offered.weights();
        Connection connection = isSource() && weights != null
                ? new Connection(offered.leg(), offered.path(), weights.swapped())
                : offered;
        offered.leg().attach(this);
        answerLost |= state == ReroutingState.AWAITING_SWITCHOVER;
        operation().onSetup(hard ? Event.HARD_SETUP : Event.SOFT_SETUP, connection);
    }

    /** A destination that has lost the incumbent takes any SETUP; otherwise the service must be active (R27). */
    private boolean supports(int switchover) {
        if (!isSource() && state.phase() == ReroutingState.Phase.HARD_REROUTE) {
            return true;
        }
        return switch (switchover) {
            case Rerouting.Control.IMMEDIATELY -> !isSource() && terms.hasHard();
            case Rerouting.Control.WHEN_INCUMBENT_CLEARS -> terms.soft() != SoftService.NONE;
            default -> false;
        };
    }

    Operation operation() {
        if (operation == null) {
            operation = new Operation(this, Objects.requireNonNull(incumbent).path());
        }
        return operation;
    }

    void enter(ReroutingState next) {
        if ((next.phase() == ReroutingState.Phase.HARD_REROUTE)
                != (state.phase() == ReroutingState.Phase.HARD_REROUTE)) {
            since = edge.fabric().scheduler().nanos();
        }
        if (next.phase() == ReroutingState.Phase.IDLE) {
            operation = null;
        }
        state = next;
    }

    void setIncumbent(@Nullable Connection connection) {
        incumbent = connection;
        answerLost = false;
    }

    void count(int moreSuccesses, int moreFailures, int moreIncarnations) {
        Counts was = counts;
        counts = new Counts(
                was.successes() + moreSuccesses,
                was.failures() + moreFailures,
                was.localIncarnation() + moreIncarnations,
                was.remoteIncarnation());
    }

    @Nullable
    Connection incumbent() {
        return incumbent;
    }

    Edge edge() {
        return edge;
    }

    Party outside() {
        return outside;
    }

    Terms terms() {
        return terms;
    }

    int localKey() {
        return localKey;
    }

    int remoteKey() {
        return remoteKey;
    }

    boolean isSource() {
        return terms.role() == NodeRole.SOURCE;
    }

    Route routeOf(Connection connection) {
        return isSource() ? connection.path().route() : connection.path().reversed();
    }

    @Override
    public Endpoint endpoint() {
        return endpoint;
    }

    @Override
    public ConnectionKind kind() {
        return terms.kind();
    }

    @Override
    public ServiceCategory category() {
        return terms.traffic().category();
    }

    @Override
    public boolean isCallingSide() {
        return isSource();
    }

    @Override
    public long since() {
        return since;
    }

    @Override
    public NodeRole role() {
        return terms.role();
    }

    @Override
    public AtmAddress remoteNode() {
        return terms.remoteNode();
    }

    @Override
    public HardService hard() {
        return terms.hard();
    }

    @Override
    public SoftService soft() {
        return terms.soft();
    }

    @Override
    public ReroutingState state() {
        return state;
    }

    @Override
    public long successes() {
        return Integer.toUnsignedLong(counts.successes());
    }

    @Override
    public long failures() {
        return Integer.toUnsignedLong(counts.failures());
    }

    @Override
    public int localIncarnation() {
        return counts.localIncarnation();
    }

    @Override
    public int remoteIncarnation() {
        return counts.remoteIncarnation();
    }

    @Override
    public @Nullable Route route() {
        Connection current = incumbent;
        return current == null ? null : routeOf(current);
    }

    @Override
    public @Nullable Weights weights() {
        Connection current = incumbent;
        return current == null ? null : current.weights();
    }
}
