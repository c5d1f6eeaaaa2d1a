package dev.signalbox.node.atm.link;

import dev.signalbox.config.ini.Values;
import dev.signalbox.log.SparingLog;
import dev.signalbox.manage.Interface;
import dev.signalbox.node.NodeContext;
import dev.signalbox.time.Clock;
import dev.signalbox.time.Timer;
import dev.signalbox.wire.Octets;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.apache.logging.log4j.Level;
import org.jspecify.annotations.Nullable;

/** Keeps one interface connected for as long as it is administratively up, and tells its engine how that goes. */
public final class Line implements Connection.Receiver {
    /** The engine's side. */
    public interface User {
        void enabled(boolean adminUp);

        void up();

        void receive(byte[] message);

        void down();
    }

    private static final Duration FIRST_PAUSE = Duration.ofMillis(50);
    private static final Duration LONGEST_PAUSE = Duration.ofMillis(500);

    private final NodeContext node;
    private final Sockets sockets;
    private final LinePlan plan;
    private final User user;
    private final SparingLog log;
    private Interface row;
    private @Nullable Connection connection;
    private @Nullable Connection waiting;
    private Timer redial = Timer.STOPPED;
    private Duration pause = FIRST_PAUSE;
    private boolean running;
    private boolean dialling;
    private boolean up;
    private String lastProblem = "";

    public Line(NodeContext node, Sockets sockets, Interface.Description description, LinePlan plan, User user) {
        this.node = node;
        this.sockets = sockets;
        this.plan = plan;
        this.user = user;
        log = newLog(node.loop());
        row = node.interfaces().add(description, this::followAdminStatus);
    }

    public LinePlan plan() {
        return plan;
    }

    public void start() {
        running = true;
        followAdminStatus();
    }

    /** Changes what IF-MIB says of it, and leaves the connection alone. */
    public void describe(Interface.Description description) {
        if (!description.equals(row.description())) {
            node.interfaces().remove(row);
            row = node.interfaces().add(description, this::followAdminStatus);
            showOperStatus();
        }
    }

    public void send(byte[] message) {
        if (up && connection != null) {
            row.out().countPacket(message.length);
            connection.send(message);
        } else {
            row.out().countDiscard();
        }
    }

    /** Fails the line for good, as when a reload takes it away. */
    public void remove() {
        running = false;
        disconnect("the configuration changed");
        node.interfaces().remove(row);
    }

    /** Hangs up without troubling the engine, since the node is stopping. */
    public void close() {
        running = false;
        redial.cancel();
        if (connection != null) {
            connection.close("the node is stopping");
            connection = null;
        }
    }

    /** Takes a connection that came in by the port's own listener. */
    public void accept(Connection offered) {
        if (connection == null || waiting != null) {
            adopt(offered);
            return;
        }
        // A peer that hangs up and calls again can be accepted before its goodbye is read.
        waiting = offered;
        node.loop().schedule(LONGEST_PAUSE, () -> {
            waiting = null;
            adopt(offered);
        });
    }

    /** Takes a connection whose first message named this link. */
    void accept(Connection offered, byte[] hello) {
        if (adopt(offered)) {
            received(offered, hello);
        }
    }

    @Override
    public void received(Connection from, byte[] message) {
        if (!from.equals(connection)) {
            return;
        }
        if (up) {
            if (plan.hellos().isEmpty() || !LinkMessages.isLinkMessage(message)) {
                row.in().countPacket(message.length);
                user.receive(message);
            }
        } else if (Octets.copyOf(message).equals(plan.hellos().orElseThrow().theirs())) {
            comeUp();
        } else {
            row.in().countError();
            disconnect("the peer is not the one that the configuration names");
        }
    }

    @Override
    public void closed(Connection closed, String why) {
        if (closed.equals(connection)) {
            disconnect(why);
        }
    }

    private void followAdminStatus() {
        if (!running) {
            return;
        }
        user.enabled(row.adminUp());
        if (row.adminUp()) {
            showOperStatus();
            dial();
        } else {
            disconnect("a manager took it down");
        }
    }

    private boolean wantsConnection() {
        return running && row.adminUp() && connection == null;
    }

    private void dial() {
        redial.cancel();
        if (plan.dial().isEmpty() || dialling || !wantsConnection()) {
            return;
        }
        dialling = true;
        InetSocketAddress address = plan.dial().get();
        sockets.dial(
                address,
                made -> {
                    dialling = false;
                    adopt(made);
                },
                why -> {
                    dialling = false;
                    disconnect("cannot reach " + Values.ENDPOINT.print(address) + ": " + why);
                });
    }

    /** Twenty lines a minute, since a peer decides how often there is something to say. */
    static SparingLog newLog(Clock clock) {
        return new SparingLog(Line.class, clock, 20, Duration.ofSeconds(3));
    }

    private boolean adopt(Connection offered) {
        if (!wantsConnection()) {
            if (connection != null) {
                log.log(
                        Level.INFO,
                        () -> row.description().name() + " already has a peer, so " + offered.peer()
                                + " is turned away");
            }
            offered.close("refused");
            return false;
        }
        connection = offered;
        offered.deliverTo(this);
        plan.hellos()
                .ifPresentOrElse(
                        hellos -> {
                            offered.send(hellos.ours().toArray());
                            offered.limitQueueTo(Connection.SWITCH_QUEUE_OCTETS);
                            offered.expectKeepalives();
                            offered.sendKeepalives();
                        },
                        this::comeUp);
        return true;
    }

    private void comeUp() {
        up = true;
        lastProblem = "";
        // A switch that turns an end system away has accepted its connection first, which proves nothing.
        pause = plan.hellos().isPresent() ? FIRST_PAUSE : LONGEST_PAUSE;
        log.log(Level.INFO, () -> row.description().name() + " is connected");
        showOperStatus();
        user.up();
    }

    private void disconnect(String why) {
        if (connection != null) {
            connection.close(why);
            connection = null;
        }
        if (!why.equals(lastProblem) && (up || running)) {
            lastProblem = why;
            log.log(Level.INFO, () -> row.description().name() + " is not connected: " + why);
        }
        boolean wasUp = up;
        up = false;
        showOperStatus();
        if (wasUp) {
            user.down();
        }
        redialLater();
    }

    private void redialLater() {
        redial.cancel();
        if (plan.dial().isPresent() && wantsConnection()) {
            redial = node.loop().schedule(pause, this::dial);
            pause = Collections.min(List.of(pause.multipliedBy(2), LONGEST_PAUSE));
        }
    }

    private void showOperStatus() {
        row.setOperUp(up || (plan.operatesUnconnected() && row.adminUp()));
    }
}
