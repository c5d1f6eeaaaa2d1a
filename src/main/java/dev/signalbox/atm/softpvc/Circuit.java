package dev.signalbox.atm.softpvc;

import dev.signalbox.atm.link.CallRefused;
import dev.signalbox.atm.link.Clearing;
import dev.signalbox.atm.link.Link;
import dev.signalbox.atm.link.LinkProfile;
import dev.signalbox.atm.link.Owner;
import dev.signalbox.atm.link.Party;
import dev.signalbox.atm.link.Resources;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.ConnectionId;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.settings.SoftPvc;
import dev.signalbox.atm.status.AtmEvent;
import dev.signalbox.atm.status.Failure;
import dev.signalbox.atm.status.SoftPvcStatus;
import dev.signalbox.atm.work.Pacer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The calling end of one soft PVC. It holds its channel on the port even while it is down. */
final class Circuit implements Party, SoftPvcStatus {
    private static final Clearing DELETED = Clearing.of(CauseCode.NORMAL_CLEARING);
    private static final Clearing PORT_DOWN = Clearing.of(CauseCode.DESTINATION_OUT_OF_ORDER);

    private final Run run;
    private final int index;
    private final Endpoint endpoint;
    private volatile State state = State.PORT_DOWN;
    private volatile long since;
    private volatile int failedAttempts;
    private volatile @Nullable Failure lastFailure;
    private @Nullable Link port;
    private Resources.@Nullable Reservation reservation;
    private @Nullable Owner owner;
    private Pacer.@Nullable Slot slot;
    private boolean queued;
    private boolean reportedDown;
    private boolean deleted;

    Circuit(Run run, int index) {
        this.run = run;
        this.index = index;
        endpoint = run.settings().first().plus(index);
        since = run.fabric().scheduler().nanos();
    }

    boolean belongsTo(Run other) {
        return run.equals(other);
    }

    boolean isDeleted() {
        return deleted;
    }

    void portChanged() {
        Link now = run.fabric().interfaces().get(endpoint.ifIndex());
        Link usable = now != null && now.isEnabled() && now.side() != LinkProfile.Side.PNNI ? now : null;
        if (usable != null && usable.equals(port)) {
            return;
        }
        hangUp(PORT_DOWN);
        port = usable;
        if (usable == null) {
            state = State.PORT_DOWN;
            lastFailure = run.noteFailure(new Failure(PORT_DOWN.cause().value(), 0, "its port is down or missing"));
        } else {
            holdsChannel();
            waitForTurn();
        }
    }

    void delete() {
        deleted = true;
        hangUp(DELETED);
    }

    /** An edge node marks this release as coming from outside, so that the far edge does not reroute (11.1). */
    private void hangUp(Clearing clearing) {
        Owner told = owner;
        if (told != null) {
            told.released(this, clearing);
            down(clearing);
        }
        if (reservation != null) {
            reservation.free();
            reservation = null;
        }
    }

    void attempt(Pacer.Slot granted) {
        queued = false;
        if (deleted || state != State.WAITING) {
            granted.free();
        } else if (holdsChannel()) {
            slot = granted;
            state = State.CONNECTING;
            run.call(this);
        } else {
            granted.free();
            countFailedAttempt();
            waitForTurn();
        }
    }

    private boolean holdsChannel() {
        try {
            if (reservation == null) {
                reservation = link().resources()
                        .reserve(run.traffic().backwardRate(), run.traffic().forwardRate());
                reservation.claim(ConnectionId.of(endpoint), endpoint.isPath());
            }
            return true;
        } catch (CallRefused refused) {
            hangUp(refused.clearing());
            lastFailure = run.noteFailure(refused.clearing().toFailure());
            return false;
        }
    }

    private void waitForTurn() {
        state = State.WAITING;
        if (!queued) {
            queued = true;
            run.await(this);
        }
    }

    @Override
    public void connect(Elements elements) {
        freeSlot();
        failedAttempts = 0;
        since = run.fabric().scheduler().nanos();
        state = State.CONNECTED;
        run.countConnected(1);
        if (reportedDown) {
            reportedDown = false;
            run.fabric()
                    .events()
                    .report(new AtmEvent.SoftPvcRestored(
                            endpoint, run.settings().name()));
        }
    }

    @Override
    public void release(Clearing clearing) {
        down(clearing);
        waitForTurn();
    }

    private void down(Clearing clearing) {
        owner = null;
        freeSlot();
        if (state == State.CONNECTED) {
            since = run.fabric().scheduler().nanos();
            run.countConnected(-1);
        } else {
            countFailedAttempt();
        }
        if (!deleted) {
            Failure failure = run.noteFailure(clearing.toFailure());
            lastFailure = failure;
            if (state == State.CONNECTED) {
                reportedDown = true;
                run.fabric()
                        .events()
                        .report(new AtmEvent.SoftPvcDown(
                                endpoint, run.settings().name(), failure));
            }
        }
    }

    private void countFailedAttempt() {
        int before = failedAttempts;
        failedAttempts = before == Integer.MAX_VALUE ? before : before + 1;
    }

    private void freeSlot() {
        if (slot != null) {
            slot.free();
            slot = null;
        }
    }

    @Override
    public void relay(MessageType type, Elements elements) {
        // There is no signalling user to tell.
    }

    @Override
    public void attach(Owner newOwner) {
        owner = newOwner;
    }

    @Override
    public Link link() {
        return Objects.requireNonNull(port);
    }

    @Override
    public boolean isSoftPvcEnd() {
        return true;
    }

    @Override
    public Endpoint endpoint() {
        return endpoint;
    }

    @Override
    public SoftPvc settings() {
        return run.settings();
    }

    @Override
    public Endpoint farEnd() {
        return new Endpoint(0, settings().toVpi(), settings().toVci()).plus(index);
    }

    @Override
    public State state() {
        return state;
    }

    @Override
    public long since() {
        return since;
    }

    @Override
    public int failedAttempts() {
        return failedAttempts;
    }

    /** One that has not had its turn yet is down for the reason that the others are. */
    @Override
    public @Nullable Failure lastFailure() {
        Failure own = lastFailure;
        return own == null && state == State.WAITING ? run.lastFailure() : own;
    }
}
