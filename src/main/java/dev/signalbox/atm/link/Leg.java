package dev.signalbox.atm.link;

import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.atm.q2931.CallStateCode;
import dev.signalbox.atm.q2931.Cause;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.ConnectionId;
import dev.signalbox.atm.q2931.DrainNotice;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.q2931.TrafficDescriptor;
import dev.signalbox.atm.settings.Timers;
import dev.signalbox.time.Timer;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One call reference on one link: the Q.2931 call state machine and its timers. */
public final class Leg implements Party {
    private final Link link;
    private final int reference;
    private final boolean outgoing;
    private final ServiceCategory category;
    private final boolean path;
    private final Resources.Reservation reservation;
    private LegState state;
    private int charged;
    private @Nullable Owner owner;
    private Timer timer = Timer.STOPPED;
    private Timer t322 = Timer.STOPPED;

    Leg(Link link, int reference, boolean outgoing, Traffic traffic, Resources.Reservation reservation) {
        this.link = link;
        this.reference = reference;
        this.outgoing = outgoing;
        this.category = traffic.category();
        this.path = traffic.path();
        this.reservation = reservation;
        state = outgoing ? LegState.SETUP_SENT : LegState.SETUP_RECEIVED;
    }

    /** A reference is the same call only if the same side chose it. */
    static int key(int reference, boolean outgoing) {
        return outgoing ? reference : -reference;
    }

    int key() {
        return key(reference, outgoing);
    }

    boolean hasChannel() {
        return reservation.hasChannel();
    }

    @Override
    public Link link() {
        return link;
    }

    @Override
    public Endpoint endpoint() {
        return reservation.endpoint();
    }

    @Override
    public boolean isSoftPvcEnd() {
        return false;
    }

    @Override
    public void attach(Owner newOwner) {
        owner = newOwner;
    }

    /** Sets what this leg counts against its link's limit on unanswered SETUPs. */
    void charge(int bytes) {
        link.addUnanswered(bytes - charged);
        charged = bytes;
    }

    void sendSetup(Elements elements) {
        Runnable giveUp = () -> abort(Cause.expiryOf(303));
        timer = sendTwice(MessageType.SETUP, elements, timers().t303(), giveUp);
    }

    /** Accepts the SETUP, unless it has been answered or refused already. */
    void proceed() {
        if (state == LegState.SETUP_RECEIVED) {
            state = LegState.PROCEEDING_SENT;
            send(
                    MessageType.CALL_PROCEEDING,
                    Elements.of(ConnectionId.of(endpoint()).toElement()));
        }
    }

    @Override
    public void connect(Elements elements) {
        if (!state.owesAnswer()) {
            return;
        }
        proceed();
        charge(0);
        renegotiate(elements);
        send(MessageType.CONNECT, elements);
        if (link.side() == LinkProfile.Side.USER) {
            enter(LegState.CONNECT_SENT, timers().t313(), 313);
        } else {
            state = LegState.ACTIVE;
        }
    }

    @Override
    public void relay(MessageType type, Elements elements) {
        proceed();
        if (type == MessageType.ALERTING && state == LegState.PROCEEDING_SENT) {
            state = LegState.ALERTING_SENT;
            send(type, elements);
        } else if (type == MessageType.NOTIFY && isLive()) {
            send(type, elements);
        }
    }

    /** Tells both ways along an active call. */
    public void notifyBothWays(Elements elements) {
        if (state == LegState.ACTIVE) {
            send(MessageType.NOTIFY, elements);
            tellOwner(MessageType.NOTIFY, elements);
        }
    }

    @Override
    public void release(Clearing clearing) {
        owner = null;
        if (state == LegState.SETUP_RECEIVED) {
            send(MessageType.RELEASE_COMPLETE, clearing.elements());
            close();
        } else if (isLive() && !link.isSignallingUp()) {
            // T309 is running. If the connection returns, the peer's own enquiry finds the call gone.
            close();
        } else if (isLive()) {
            stopTimers();
            state = LegState.RELEASE_SENT;
            // The channel stays ours until the peer has let go of it too.
            reservation.lowerTo(0, 0);
            timer = sendTwice(MessageType.RELEASE, clearing.elements(), timers().t308(), this::close);
        }
    }

    /** Sends a STATUS that says why part of a message was not acted on. */
    public void report(Cause cause) {
        if (state != LegState.NULL) {
            send(
                    MessageType.STATUS,
                    Elements.of(cause.toElement(), state.code(link.side()).toElement()));
        }
    }

    void enquire() {
        if (isLive() && link.isSignallingUp() && !t322.isRunning()) {
            Runnable giveUp = () -> clear(Cause.of(CauseCode.TEMPORARY_FAILURE));
            t322 = sendTwice(MessageType.STATUS_ENQUIRY, Elements.NONE, timers().t322(), giveUp);
        }
    }

    void stopEnquiring() {
        t322.cancel();
        t322 = Timer.STOPPED;
    }

    boolean isActive() {
        return state == LegState.ACTIVE;
    }

    /** Whether the message makes sense in this state. */
    boolean expects(MessageType type) {
        return switch (type) {
            case CALL_PROCEEDING -> state == LegState.SETUP_SENT;
            case ALERTING -> state == LegState.SETUP_SENT || state == LegState.PROCEEDING_RECEIVED;
            case CONNECT -> state.awaitsAnswer();
            case CONNECT_ACKNOWLEDGE -> !outgoing && (state == LegState.CONNECT_SENT || state == LegState.ACTIVE);
            case RELEASE, RELEASE_COMPLETE, NOTIFY, STATUS, STATUS_ENQUIRY -> true;
            case SETUP, RESTART, RESTART_ACKNOWLEDGE -> false;
        };
    }

    boolean isLive() {
        return state != LegState.NULL && state != LegState.RELEASE_SENT;
    }

    /** Takes an expected message that has passed screening. */
    void receive(MessageType type, Elements elements) {
        switch (type) {
            case CALL_PROCEEDING, ALERTING, CONNECT -> onAnswer(type, elements);
            case CONNECT_ACKNOWLEDGE -> {
                timer.cancel();
                timer = Timer.STOPPED;
                state = LegState.ACTIVE;
            }
            case NOTIFY -> {
                // A drain is its own domain's business.
                if (!link.isInterDomain() || elements.find(DrainNotice.TYPE) == null) {
                    tellOwner(type, elements);
                }
            }
            case STATUS_ENQUIRY -> report(Cause.of(CauseCode.RESPONSE_TO_STATUS_ENQUIRY));
            case STATUS -> onStatus(elements.get(CallStateCode.TYPE), elements.get(Cause.TYPE));
            case RELEASE, RELEASE_COMPLETE, SETUP, RESTART, RESTART_ACKNOWLEDGE ->
                throw new IllegalArgumentException(type + " has a procedure of its own");
        }
    }

    private void onAnswer(MessageType type, Elements elements) {
        if (!hasChannel() && !claimChannel(elements.find(ConnectionId.TYPE))) {
            return;
        }
        Elements rest = elements.without(ConnectionId.TYPE);
        if (type == MessageType.CALL_PROCEEDING) {
            enter(LegState.PROCEEDING_RECEIVED, timers().t310(), 310);
        } else if (type == MessageType.ALERTING) {
            enter(LegState.ALERTING_RECEIVED, timers().t301(), 301);
            tellOwner(type, rest);
        } else if (raisesRates(rest)) {
            clear(Cause.about(CauseCode.INVALID_ELEMENT, TrafficDescriptor.TYPE.id()));
        } else {
            timer.cancel();
            timer = Timer.STOPPED;
            state = LegState.ACTIVE;
            renegotiate(rest);
            if (link.side().isUni()) {
                send(MessageType.CONNECT_ACKNOWLEDGE, Elements.NONE);
            }
            Objects.requireNonNull(owner).connected(this, rest);
        }
    }

    /** The first answer must name the channel, if the SETUP did not. */
    private boolean claimChannel(@Nullable ConnectionId assigned) {
        if (assigned == null) {
            link.countError();
            report(Cause.about(CauseCode.MANDATORY_ELEMENT_MISSING, ConnectionId.TYPE.id()));
            return false;
        }
        try {
            reservation.claim(assigned, path);
            return true;
        } catch (CallRefused unavailable) {
            clear(Cause.of(CauseCode.CHANNEL_ASSIGNMENT_FAILURE));
            return false;
        }
    }

    /** The called side may only lower the rates: no link on the way has admitted more. */
    private boolean raisesRates(Elements connect) {
        Traffic agreed = outwardRatesIn(connect);
        return agreed != null && !reservation.covers(agreed.forwardRate(), agreed.backwardRate());
    }

    private void renegotiate(Elements connect) {
        Traffic agreed = outwardRatesIn(connect);
        if (agreed != null) {
            reservation.lowerTo(agreed.forwardRate(), agreed.backwardRate());
        }
    }

    /** With "forward" meaning out of this link. Null if the CONNECT names no rates. */
    private @Nullable Traffic outwardRatesIn(Elements connect) {
        TrafficDescriptor descriptor = connect.find(TrafficDescriptor.TYPE);
        if (descriptor == null) {
            return null;
        }
        Traffic forward = Traffic.of(category, path, descriptor);
        return outgoing ? forward : forward.swapped();
    }

    /** Clearing is obeyed whatever is wrong with the message; the complaint goes in the answer. */
    void onClearing(MessageType type, Elements elements, @Nullable Cause complaint) {
        if (type == MessageType.RELEASE && state != LegState.RELEASE_SENT) {
            send(MessageType.RELEASE_COMPLETE, complaint == null ? Elements.NONE : Elements.of(complaint.toElement()));
        }
        close();
        if (owner != null) {
            indicateRelease(Clearing.received(elements));
        }
    }

    private void onStatus(CallStateCode peer, Cause cause) {
        if (cause.is(CauseCode.RESPONSE_TO_STATUS_ENQUIRY)) {
            stopEnquiring();
        }
        if (peer.equals(CallStateCode.NULL)) {
            close();
            indicateRelease(Clearing.local(Cause.of(CauseCode.TEMPORARY_FAILURE)));
        } else if (isLive() && !state.isCompatibleWith(peer, outgoing)) {
            clear(Cause.about(CauseCode.WRONG_CALL_STATE, MessageType.STATUS.code()));
        }
    }

    /** Clears the call both ways. */
    void clear(Cause cause) {
        Owner told = owner;
        release(Clearing.of(cause));
        owner = told;
        indicateRelease(Clearing.local(cause));
    }

    /** Clears it without waiting for a peer that has never answered. */
    private void abort(Cause cause) {
        send(MessageType.RELEASE_COMPLETE, Elements.of(cause.toElement()));
        close();
        indicateRelease(Clearing.local(cause));
    }

    /** Frees everything, telling nobody. */
    void close() {
        stopTimers();
        charge(0);
        state = LegState.NULL;
        reservation.free();
        link.forget(this);
    }

    void indicateRelease(Clearing clearing) {
        Owner told = owner;
        owner = null;
        if (told != null) {
            told.released(this, clearing);
        }
    }

    private void tellOwner(MessageType type, Elements elements) {
        if (owner != null) {
            owner.relayed(this, type, elements);
        }
    }

    private void enter(LegState next, Duration limit, int timerNumber) {
        timer.cancel();
        state = next;
        timer = link.scheduler().schedule(limit, () -> clear(Cause.expiryOf(timerNumber)));
    }

    private void stopTimers() {
        timer.cancel();
        timer = Timer.STOPPED;
        stopEnquiring();
    }

    private Timer sendTwice(MessageType type, Elements elements, Duration interval, Runnable giveUp) {
        return new Retransmission(link, link.encode(reference, !outgoing, type, elements), interval, giveUp);
    }

    private void send(MessageType type, Elements elements) {
        link.send(reference, !outgoing, type, elements);
    }

    private Timers timers() {
        return link.profile().timers();
    }
}
