package dev.signalbox.mobile.sme;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.clnp.Snpa;
import dev.signalbox.clnp.TrafficType;
import dev.signalbox.clnp.forward.Link;
import dev.signalbox.idrp.settings.Subnetwork;
import dev.signalbox.mobile.AircraftId;
import dev.signalbox.mobile.CircuitKey;
import dev.signalbox.mobile.CircuitRow;
import dev.signalbox.mobile.CircuitTimers;
import dev.signalbox.mobile.LeaveCause;
import dev.signalbox.mobile.SubnetworkRow.Count;
import dev.signalbox.mobile.pdu.Ish;
import dev.signalbox.time.Timer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A virtual circuit to one DTE address. Traffic only notes the time; one timer wakes at the nearest deadline and looks
 * at what has really fallen due.
 */
final class Circuit implements CircuitRow, Link {
    private static final int MAX_WAITING = 16;

    private final Context context;
    private final Attachment subnetwork;
    private final Snpa dte;
    private final CircuitKey key;
    private final boolean outgoing;
    private final Duration createdAt;
    private final Deadlines deadlines;
    private final List<byte[]> waiting = new ArrayList<>();
    private final AtomicLong dataIn = new AtomicLong();
    private final AtomicLong dataOut = new AtomicLong();
    private volatile State state = State.CALLING;
    private volatile @Nullable Ish remote;
    private volatile Subnetwork service;
    private Timer timer = Timer.STOPPED;
    private int attempts;

    Circuit(Context context, Attachment subnetwork, Snpa dte, boolean outgoing) {
        this.context = context;
        this.subnetwork = subnetwork;
        this.dte = dte;
        key = new CircuitKey(subnetwork.settings().index(), dte.octets());
        this.outgoing = outgoing;
        createdAt = context.uptime();
        deadlines = new Deadlines(context.scheduler(), this::timers);
        service = subnetwork.settings().service();
    }

    void call() {
        attempts++;
        sendIsh();
        rearm();
    }

    /** Completes the ISH exchange. Our ISH goes first, so that it is ahead of any OPEN. */
    void accept(Ish first) {
        hold(first);
        service = offeredService();
        if (!outgoing) {
            sendIsh();
        }
        open();
        subnetwork.increment(Count.JOINS);
        context.peers().attach(this, first.net());
    }

    /** Whether an ISH from that NET belongs to this circuit. */
    boolean isWith(Nsap net) {
        Nsap known = remoteNet();
        return known == null || known.equals(net);
    }

    void onIsh(Ish ish) {
        if (ish.isClear()) {
            onClear(ish);
            return;
        }
        switch (state) {
            case CALLING -> {
                if (subnetwork.mayLink(dte, ish.net())) {
                    accept(ish);
                } else {
                    clear(LeaveCause.LOCAL);
                }
            }
            case OPEN -> {
                refresh(ish);
                // It may be a call repeated because our accept was lost. The gap stops two answerers from echoing.
                if (!outgoing && !deadlines.hasJustSentIsh()) {
                    sendIsh();
                }
                rearm();
            }
            case IDLE -> {
                refresh(ish);
                sendIsh();
                open();
            }
            case REOPENING -> {
                refresh(ish);
                open();
            }
            case CLOSED -> {}
        }
    }

    private void onClear(Ish clear) {
        if (!clear.idle() || state == State.CALLING) {
            close(LeaveCause.CLEARED);
        } else if (state == State.OPEN) {
            state = State.IDLE;
            rearm();
        }
    }

    void onData(byte[] npdu) {
        if (state != State.OPEN) {
            // The remote end has not seen the idle clear, so for it the circuit never closed.
            open();
        }
        deadlines.heard();
        deadlines.used();
        dataIn.incrementAndGet();
        context.peers().routing().deliver(npdu);
    }

    @Override
    public void send(byte[] npdu) {
        switch (state) {
            case OPEN -> {
                deadlines.used();
                dataOut.incrementAndGet();
                transmit(npdu);
            }
            case IDLE -> {
                waiting.add(npdu);
                reopen();
            }
            case REOPENING -> {
                if (waiting.size() < MAX_WAITING) {
                    waiting.add(npdu);
                }
            }
            case CALLING, CLOSED -> {}
        }
    }

    /** Tells the remote end, and closes. */
    void clear(LeaveCause cause) {
        if (state != State.CLOSED) {
            transmit(subnetwork.clearPdu());
            close(cause);
        }
    }

    void close(LeaveCause cause) {
        state = State.CLOSED;
        timer.cancel();
        subnetwork.remove(this);
        Nsap net = remoteNet();
        if (net == null) {
            subnetwork.increment(Count.CALLS_FAILED);
        } else {
            subnetwork.increment(Count.LEAVES);
            context.peers().detach(this, net, cause);
        }
    }

    void settingsChanged() {
        if (updateService() && state == State.OPEN) {
            sendIsh();
        }
        rearm();
    }

    private void open() {
        state = State.OPEN;
        deadlines.heard();
        deadlines.used();
        rearm();
        waiting.forEach(this::send);
        waiting.clear();
    }

    private void reopen() {
        state = State.REOPENING;
        attempts = 0;
        call();
    }

    private void hold(Ish ish) {
        deadlines.hold(ish.holdingTime());
        remote = ish;
    }

    private void refresh(Ish ish) {
        hold(ish);
        updateService();
    }

    private boolean updateService() {
        Subnetwork offered = offeredService();
        if (offered.equals(service)) {
            return false;
        }
        service = offered;
        Nsap net = remoteNet();
        if (net != null) {
            context.peers().serviceChanged(net);
        }
        return true;
    }

    /** An aircraft takes the ground's word for the class, and for traffic that the subnetwork does not carry. */
    private Subnetwork offeredService() {
        Subnetwork own = subnetwork.settings().service();
        Ish ish = remote;
        Ish.Capability said = ish != null && context.station().airborne() ? ish.capability() : null;
        if (said == null) {
            return own;
        }
        Set<TrafficType> both =
                TrafficType.fromBits(TrafficType.toBits(own.traffic()) & TrafficType.toBits(said.traffic()));
        return new Subnetwork(own.type(), both, both.contains(TrafficType.ATSC) ? said.atscClass() : null);
    }

    private void rearm() {
        timer.cancel();
        Deadlines.Deadline next = deadlines.next(state);
        if (next != null) {
            timer = context.scheduler().schedule(deadlines.until(next), this::onTimer);
        }
    }

    private void onTimer() {
        Deadlines.Deadline next = deadlines.next(state);
        if (next != null && deadlines.until(next).isZero()) {
            switch (next) {
                case HOLDING_TIME -> clear(LeaveCause.HOLDING_TIME);
                case WATCHDOG -> clear(LeaveCause.WATCHDOG);
                case IDLE -> {
                    transmit(Ish.idleClear(context.station().advertisedNet()).encode());
                    state = State.IDLE;
                }
                case REFRESH, KEEP_ALIVE -> {
                    if (state == State.IDLE) {
                        reopen();
                    } else {
                        sendIsh();
                    }
                }
                case CALL_RETRY -> {
                    if (attempts < CircuitTimers.CALL_ATTEMPTS) {
                        call();
                    } else {
                        clear(LeaveCause.NOT_REOPENED);
                    }
                }
            }
        }
        rearm();
    }

    private Duration holdingTime() {
        Nsap net = remoteNet();
        boolean idrp = context.station().idrp() && (net == null || net.selector() != AircraftId.WITHOUT_IDRP);
        return idrp ? timers().holdingTime() : timers().holdingTimeWithoutIdrp();
    }

    private void sendIsh() {
        Ish.Capability capability =
                subnetwork.facesAircraft() ? new Ish.Capability(service.traffic(), service.atscClass()) : null;
        transmit(new Ish(holdingTime(), context.station().advertisedNet(), capability, false).encode());
        deadlines.sentIsh(holdingTime());
    }

    private void transmit(byte[] npdu) {
        deadlines.sent();
        subnetwork.transmit(dte, npdu);
    }

    Snpa dte() {
        return dte;
    }

    CircuitTimers timers() {
        return subnetwork.settings().timers();
    }

    @Override
    public boolean permits(SecurityLabel label) {
        Subnetwork carrier = service;
        if (state == State.CLOSED || !carrier.traffic().contains(label.trafficType())) {
            return false;
        }
        if (label.trafficType() != TrafficType.ATSC) {
            return carrier.type() == null
                    || label.subnetworks().isEmpty()
                    || label.subnetworks().contains(carrier.type());
        }
        AtscClass approved = carrier.atscClass();
        // An aircraft that has not been told the class goes by the tags on its routes.
        return approved == null
                ? context.station().airborne()
                : label.atscClass() == null || approved.satisfies(label.atscClass());
    }

    @Override
    public CircuitKey key() {
        return key;
    }

    @Override
    public State state() {
        return state;
    }

    @Override
    public boolean outgoing() {
        return outgoing;
    }

    @Override
    public @Nullable Nsap remoteNet() {
        Ish ish = remote;
        return ish == null ? null : ish.net();
    }

    @Override
    public Subnetwork service() {
        return service;
    }

    @Override
    public Duration createdAt() {
        return createdAt;
    }

    @Override
    public Duration holdingTimeLeft() {
        return deadlines.holdingTimeLeft();
    }

    @Override
    public Duration lifetimeLeft() {
        return subnetwork.lifetimeLeft(dte);
    }

    @Override
    public long dataIn() {
        return dataIn.get();
    }

    @Override
    public long dataOut() {
        return dataOut.get();
    }
}
