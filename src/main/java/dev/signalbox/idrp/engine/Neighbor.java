package dev.signalbox.idrp.engine;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.Adjacency;
import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.idrp.ConnectionStatus;
import dev.signalbox.idrp.IdrpEvent;
import dev.signalbox.idrp.TimerReading;
import dev.signalbox.idrp.connection.Connection;
import dev.signalbox.idrp.connection.Deadline;
import dev.signalbox.idrp.pdu.Open;
import dev.signalbox.idrp.rib.Session;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.idrp.settings.Subnetwork;
import dev.signalbox.idrp.settings.Timers;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.logging.log4j.Level;
import org.jspecify.annotations.Nullable;

/** One adjacency: what managers and route initiation have asked of it, and when its connection should open. */
final class Neighbor implements Adjacency {
    private static final int MAX_BACKOFF_DOUBLINGS = 5;
    private static final Duration STABLE_AFTER = Duration.ofMinutes(1);

    private final Shared bis;
    private final Conversation conversation;
    private final Connection connection;
    private final Deadline reopen;
    private volatile NeighborSettings settings;
    private volatile List<Subnetwork> subnetworks = List.of();
    private volatile boolean started;
    private volatile boolean reachable = true;
    /** Set for one close-wait delay after it has sent too many routes. */
    private volatile boolean shunned;

    private int recentErrors;
    private long establishedAt;

    Neighbor(Shared bis, NeighborSettings settings) {
        this.bis = bis;
        this.settings = settings;
        reopen = new Deadline(bis.loop, () -> {
            shunned = false;
            open();
        });
        conversation = new Conversation(bis, this);
        connection = conversation.connection;
    }

    Connection machine() {
        return connection;
    }

    @Nullable
    Session session() {
        return conversation.session();
    }

    void configure(NeighborSettings changed) {
        NeighborSettings before = settings;
        settings = changed;
        boolean rdiChanged = changed.learnsRdi() != before.learnsRdi()
                || (!changed.learnsRdi() && !changed.rdi().equals(before.rdi()));
        if (rdiChanged || !Objects.equals(changed.password(), before.password())) {
            connection.closeNow();
        } else if (before.passive() && !changed.passive()) {
            open();
        }
        conversation.review();
    }

    void setSubnetworks(List<Subnetwork> changed) {
        subnetworks = List.copyOf(changed);
        conversation.review();
    }

    void start() {
        started = true;
        shunned = false;
        recentErrors = 0;
        open();
    }

    void stop() {
        started = false;
        reopen.stop();
        connection.deactivate();
    }

    void setReachable(boolean now) {
        reachable = now;
        if (!now) {
            connection.deactivate();
        } else if (listensForOpen()) {
            if (state() == ConnectionState.CLOSE_WAIT) {
                connection.closeNow();
            }
            open();
        }
    }

    void shutDown() {
        stop();
        connection.closeNow();
    }

    void noteError() {
        recentErrors = Math.min(recentErrors + 1, MAX_BACKOFF_DOUBLINGS + 1);
    }

    void tooManyRoutes() {
        shunned = true;
        bis.loop.report(new IdrpEvent.RouteLimitExceeded(net()));
        log(Level.WARN, "sent more routes than its limit or the memory for routes allows");
        connection.deactivate();
    }

    void stateChanged(ConnectionState from, ConnectionState to) {
        bis.loop.report(new IdrpEvent.StateChanged(net(), from, to));
        if (to == ConnectionState.ESTABLISHED) {
            establishedAt = bis.loop.nanos();
            log(Level.INFO, "connection established");
        } else if (from == ConnectionState.ESTABLISHED) {
            recentErrors = bis.loop.nanos() - establishedAt > STABLE_AFTER.toNanos() ? 0 : recentErrors;
            log(Level.INFO, "connection closed");
        }
        if (to != ConnectionState.CLOSED) {
            reopen.stop();
        } else if (started && (reachable || shunned)) {
            Timers timers = bis.settings.timers();
            reopen.start(
                    shunned
                            ? timers.closeWait()
                            : timers.restartDelay().multipliedBy(1L << Math.max(0, recentErrors - 1)));
        }
    }

    /** Aircraft come and go too often to be worth a line. */
    void log(Level level, String what) {
        bis.log(settings.dynamic() ? Level.DEBUG : level, net(), what);
    }

    private void open() {
        if (state() == ConnectionState.CLOSED && listensForOpen()) {
            reopen.stop();
            bis.loop.report(new IdrpEvent.FsmEntered(net()));
            if (!settings.passive()) {
                connection.activate();
            }
        }
    }

    @Override
    public NeighborSettings settings() {
        return settings;
    }

    @Override
    public Nsap rdi() {
        Open open = peerOpen();
        return open != null && settings.learnsRdi() ? open.rdi() : settings.rdi();
    }

    @Override
    public boolean isInternal() {
        return !settings.learnsRdi() && settings.rdi().equals(bis.settings.rdi());
    }

    @Override
    public boolean isStarted() {
        return started;
    }

    @Override
    public boolean listensForOpen() {
        return started && reachable && !shunned;
    }

    @Override
    public @Nullable Open peerOpen() {
        return connection.peerOpen();
    }

    @Override
    public List<Octets> peerSnpas() {
        return conversation.peerSnpas();
    }

    @Override
    public List<Subnetwork> subnetworks() {
        return subnetworks;
    }

    @Override
    public ConnectionStatus connection() {
        return connection.status();
    }

    @Override
    public int acceptedRoutes() {
        return fromSession(Session::acceptedRoutes, 0);
    }

    @Override
    public int advertisedRoutes() {
        return fromSession(Session::advertisedRoutes, 0);
    }

    @Override
    public TimerReading routeAdvertisementTimer() {
        return fromSession(Session::advertisementTimer, TimerReading.STOPPED);
    }

    @Override
    public TimerReading originationTimer() {
        return fromSession(Session::originationTimer, TimerReading.STOPPED);
    }

    private <T> T fromSession(Function<Session, T> read, T otherwise) {
        Session session = session();
        return session == null ? otherwise : read.apply(session);
    }
}
