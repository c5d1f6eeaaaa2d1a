package dev.signalbox.manage.idrp;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.idrp.IdrpEvent;
import dev.signalbox.idrp.pdu.ErrorReport;
import dev.signalbox.time.Clock;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * Picks the events that are news to a manager. Gaining or losing a connection always is. In between, a neighbour that
 * keeps failing in the same way is reported once.
 */
final class Reports implements Consumer<IdrpEvent> {
    static final Duration BOMB_PERIOD = Duration.ofSeconds(5);
    static final int MAX_BOMBS_A_PERIOD = 10;
    static final int MAX_FAILURES_A_NEIGHBOR = 32;

    private final Clock clock;
    private final Consumer<IdrpEvent> managers;
    private final Map<Nsap, Set<IdrpEvent>> toldSinceEstablished = new HashMap<>();
    private final Set<Nsap> bombersThisPeriod = new HashSet<>();
    private final AtomicLong repeats = new AtomicLong();
    private long periodStart;

    Reports(Clock clock, Consumer<IdrpEvent> managers) {
        this.clock = clock;
        this.managers = managers;
    }

    @Override
    public void accept(IdrpEvent event) {
        if (isNews(event)) {
            managers.accept(event);
        } else {
            repeats.incrementAndGet();
        }
    }

    /** A manager has acted on this neighbour, and will want to hear what comes of it. */
    void expectNews(Nsap net) {
        toldSinceEstablished.remove(net);
    }

    long repeats() {
        return repeats.get();
    }

    private boolean isNews(IdrpEvent event) {
        if (event instanceof IdrpEvent.PacketBomb) {
            return isNewBomber(event.net());
        }
        if (event instanceof IdrpEvent.NeighborRemoved || entersOrLeavesEstablished(event)) {
            expectNews(event.net());
            return true;
        }
        if (event instanceof IdrpEvent.NeighborAdded || event instanceof IdrpEvent.CorruptAdjRibIn) {
            return true;
        }
        Set<IdrpEvent> told = toldSinceEstablished.computeIfAbsent(event.net(), unused -> new HashSet<>());
        return told.size() < MAX_FAILURES_A_NEIGHBOR && told.add(gist(event));
    }

    private static boolean entersOrLeavesEstablished(IdrpEvent event) {
        return event instanceof IdrpEvent.StateChanged change
                && (change.from() == ConnectionState.ESTABLISHED || change.to() == ConnectionState.ESTABLISHED);
    }

    /** The event without the data that a peer chooses, which may be long and may differ each time. */
    private static IdrpEvent gist(IdrpEvent event) {
        if (event instanceof IdrpEvent.ErrorSent sent) {
            return new IdrpEvent.ErrorSent(sent.net(), codesOf(sent.error()));
        }
        if (event instanceof IdrpEvent.ErrorReceived received) {
            return new IdrpEvent.ErrorReceived(received.net(), codesOf(received.error()));
        }
        return event;
    }

    private static ErrorReport codesOf(ErrorReport error) {
        return new ErrorReport(error.code(), error.subcode(), Octets.EMPTY);
    }

    private boolean isNewBomber(Nsap source) {
        long now = clock.nanos();
        if (bombersThisPeriod.isEmpty() || now - periodStart >= BOMB_PERIOD.toNanos()) {
            periodStart = now;
            bombersThisPeriod.clear();
        }
        return bombersThisPeriod.size() < MAX_BOMBS_A_PERIOD && bombersThisPeriod.add(source);
    }
}
