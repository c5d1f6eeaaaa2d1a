package dev.signalbox.cmip.agent;

import static java.util.Objects.requireNonNull;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.model.Caller;
import dev.signalbox.cmip.osi.Acse;
import dev.signalbox.cmip.osi.Responder;
import dev.signalbox.cmip.protocol.FunctionalUnit;
import dev.signalbox.cmip.protocol.Rose;
import dev.signalbox.config.cmip.CmipConfig;
import dev.signalbox.config.ini.Secret;
import dev.signalbox.config.ini.Values;
import dev.signalbox.time.Scheduler;
import dev.signalbox.time.Timer;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One manager's connection: who it is, how long it may stay, and where each of its APDUs goes. */
public final class Association {
    /** How long a new connection has to associate, unless the idle time-out is shorter. */
    public static final Duration ASSOCIATION_TIMEOUT = Duration.ofSeconds(10);

    /** Refusals that a manager may leave unread. Every other reply waits until it can be sent. */
    static final int MAX_UNREAD_REFUSALS = 4096;

    private final Agent agent;
    private final Link link;
    private final long number;
    private final Responder responder;
    private @Nullable Session session;
    private Timer watchdog;
    private long lastProgressAt;
    private long lastInvokeId;
    private int unreadRefusals;

    /** What exists once the manager is admitted. */
    private record Session(Secret password, Caller caller, Invocations invocations, Reports reports) {}

    Association(Agent agent, Link link, long number) {
        this.agent = agent;
        this.link = link;
        this.number = number;
        responder = new Responder(link, new Application());
        Duration allowed =
                Collections.min(List.of(ASSOCIATION_TIMEOUT, agent.config().idleTimeout()));
        watchdog = timers().schedule(allowed, () -> abort("it did not associate in time"));
    }

    public void receive(byte[] bytes) {
        responder.receive(bytes);
    }

    /** The link takes output again. */
    public void writable() {
        unreadRefusals = 0;
        lastProgressAt = timers().nanos();
        if (session != null) {
            session.reports().resume();
            session.invocations().resume();
        }
    }

    /** The manager will send no more, but may still read: answer what it asked, then close. */
    public void inputEnded() {
        if (session == null) {
            responder.disconnected();
        } else {
            session.invocations().whenIdle(responder::release);
        }
    }

    public void disconnected() {
        responder.disconnected();
    }

    /** @param fault for the log; null if the manager did nothing wrong */
    public void abort(@Nullable String fault) {
        responder.abort(FunctionalUnit.USER_ABORT, fault);
    }

    void recheck() {
        if (session != null && !agent.config().access(session.password().utf8()).equals(accessOf(session.caller()))) {
            abort("its password has been changed");
        } else {
            watchIdleness();
        }
    }

    boolean isWritable() {
        return link.isWritable();
    }

    /** A fresh identifier for an operation that the agent invokes. */
    long nextInvokeId() {
        lastInvokeId = lastInvokeId % Integer.MAX_VALUE + 1;
        return lastInvokeId;
    }

    void send(Rose apdu) {
        lastProgressAt = timers().nanos();
        responder.send(apdu.encode());
    }

    /** Sends what cannot wait its turn, so a manager that provokes these and never reads is cut off. */
    void sendAtOnce(Rose apdu) {
        responder.send(apdu.encode());
        if (!link.isWritable() && ++unreadRefusals > MAX_UNREAD_REFUSALS) {
            abort("it keeps sending and does not read");
        }
    }

    private Scheduler timers() {
        return agent.threads().timers();
    }

    private static CmipConfig.Access accessOf(Caller caller) {
        return caller.mayWrite() ? CmipConfig.Access.READ_WRITE : CmipConfig.Access.READ_ONLY;
    }

    private void watchIdleness() {
        watchdog.cancel();
        Duration timeout = agent.config().idleTimeout();
        Duration left = timeout.minusNanos(timers().nanos() - lastProgressAt);
        if (left.compareTo(Duration.ZERO) > 0) {
            watchdog = timers().schedule(left, this::watchIdleness);
        } else if (isWaitingOnUs()) {
            watchdog = timers().schedule(timeout, this::watchIdleness);
        } else {
            abort("it was idle for " + Values.DURATION.print(timeout));
        }
    }

    /** A manager that keeps up with its reading and waits for an answer or an event is not idle. */
    private boolean isWaitingOnUs() {
        return session != null
                && link.isWritable()
                && !session.reports().isStalled()
                && (!session.invocations().isIdle() || agent.reportsTo(session.reports()));
    }

    private final class Application implements Responder.User {
        @Override
        public Responder.Decision associate(Acse.Request request, @Nullable Ber information) {
            Octets password = request.password();
            if (password == null) {
                return new Responder.Decision(Acse.Outcome.AUTHENTICATION_REQUIRED, null);
            }
            CmipConfig.Access access = agent.config().access(password.toArray());
            if (access == CmipConfig.Access.NONE) {
                return new Responder.Decision(Acse.Outcome.AUTHENTICATION_FAILED, null);
            }
            Set<FunctionalUnit> units;
            try {
                units = FunctionalUnit.agree(information == null ? Ber.sequence() : information);
            } catch (MalformedPdu e) {
                Ber supported = FunctionalUnit.userInformation(EnumSet.allOf(FunctionalUnit.class));
                return new Responder.Decision(Acse.Outcome.REFUSED, supported);
            }
            if (!agent.hasRoom()) {
                return new Responder.Decision(Acse.Outcome.BUSY, null);
            }
            var caller = new Caller(number, access == CmipConfig.Access.READ_WRITE, link.origin());
            session = new Session(
                    new Secret(new String(password.toArray(), StandardCharsets.UTF_8)),
                    caller,
                    new Invocations(agent, Association.this, caller, units),
                    new Reports(Association.this, caller, request.callingTitle()));
            agent.admitted(Association.this, session.reports());
            lastProgressAt = timers().nanos();
            watchIdleness();
            return new Responder.Decision(Acse.Outcome.ACCEPTED, FunctionalUnit.userInformation(units));
        }

        @Override
        public void receive(Ber encoded) {
            if (link.isWritable()) {
                lastProgressAt = timers().nanos();
            }
            try {
                dispatch(Rose.decode(encoded), requireNonNull(session));
            } catch (MalformedPdu e) {
                Rose.Reject.of(encoded).ifPresent(Association.this::sendAtOnce);
            }
        }

        private void dispatch(Rose apdu, Session open) {
            if (apdu instanceof Rose.Invoke invoke) {
                open.invocations().accept(invoke);
            } else if (apdu instanceof Rose.Result result && !open.reports().answered(result.id(), true)) {
                sendAtOnce(new Rose.Reject(result.id(), Rose.Problem.RESULT_OF_NO_INVOCATION));
            } else if (apdu instanceof Rose.Failure failure && !open.reports().answered(failure.id(), false)) {
                sendAtOnce(new Rose.Reject(failure.id(), Rose.Problem.ERROR_OF_NO_INVOCATION));
            } else if (apdu instanceof Rose.Reject reject && reject.id() != null) {
                open.reports().answered(reject.id(), false);
            }
        }

        @Override
        public void releaseRequested() {
            inputEnded();
        }

        @Override
        public void closed(@Nullable String fault) {
            watchdog.cancel();
            if (session != null) {
                session.invocations().abandon();
                session.reports().abandon();
            }
            agent.ended(Association.this, link.origin(), fault);
        }
    }
}
