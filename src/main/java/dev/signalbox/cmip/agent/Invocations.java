package dev.signalbox.cmip.agent;

import static java.util.Objects.requireNonNull;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.model.Caller;
import dev.signalbox.cmip.osi.Responder;
import dev.signalbox.cmip.protocol.CmipError;
import dev.signalbox.cmip.protocol.CmipException;
import dev.signalbox.cmip.protocol.FunctionalUnit;
import dev.signalbox.cmip.protocol.Operation;
import dev.signalbox.cmip.protocol.Request;
import dev.signalbox.cmip.protocol.Rose;
import dev.signalbox.time.Timer;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Performs one association's operations in the order invoked, so that a get sees the set before it. Only a cancel goes
 * ahead. Work advances a few objects a turn, and only while the manager reads, so no manager can hold up another.
 */
final class Invocations {
    static final int MAX_WAITING = 1024;
    static final int MAX_WAITING_OCTETS = 2 * Responder.MAX_MESSAGE_LENGTH;

    private static final Logger LOG = LogManager.getLogger();
    private static final int STEPS_PER_TURN = 64;

    private final Agent agent;
    private final Association association;
    private final Caller caller;
    private final Set<FunctionalUnit> units;
    private final Map<Long, Waiting> waiting = new LinkedHashMap<>();
    private int waitingOctets;
    private @Nullable Exchange current;
    private Timer nextTurn = Timer.STOPPED;
    private boolean running;
    private Runnable whenIdle = () -> {};

    /** The argument stays encoded until its turn, since it takes many times the room once decoded. */
    private record Waiting(long id, Operation operation, Octets argument) {}

    Invocations(Agent agent, Association association, Caller caller, Set<FunctionalUnit> units) {
        this.agent = agent;
        this.association = association;
        this.caller = caller;
        this.units = units;
    }

    void accept(Rose.Invoke invoke) {
        Operation operation =
                Operation.of(invoke.operation()).filter(this::isOffered).orElse(null);
        Ber argument = invoke.argument();
        if (invoke.linkedId() != null) {
            reject(invoke.id(), Rose.Problem.UNRECOGNIZED_LINKED_ID);
        } else if (operationOf(invoke.id()) != null) {
            reject(invoke.id(), Rose.Problem.DUPLICATE_INVOCATION);
        } else if (operation == null) {
            reject(invoke.id(), Rose.Problem.UNRECOGNIZED_OPERATION);
        } else if (argument == null) {
            reject(invoke.id(), Rose.Problem.MISTYPED_ARGUMENT);
        } else if (operation == Operation.CANCEL_GET) {
            cancel(invoke.id(), argument);
        } else {
            enqueue(new Waiting(invoke.id(), operation, argument.encode()));
        }
    }

    boolean isIdle() {
        return current == null && waiting.isEmpty();
    }

    /** Runs {@code last} once every operation invoked so far has been answered. */
    void whenIdle(Runnable last) {
        whenIdle = last;
        resume();
    }

    void abandon() {
        nextTurn.cancel();
        waiting.clear();
        current = null;
    }

    void resume() {
        // Sending can report the link writable, which comes back here.
        if (running || nextTurn.isRunning()) {
            return;
        }
        running = true;
        try {
            for (int step = 0; step < STEPS_PER_TURN && canAdvance(); step++) {
                advance();
            }
        } finally {
            running = false;
        }
        if (isIdle()) {
            whenIdle.run();
        } else if (canAdvance()) {
            nextTurn = agent.threads().timers().schedule(Duration.ZERO, this::resume);
        }
    }

    private boolean isOffered(Operation operation) {
        return switch (operation) {
            case GET, SET, CONFIRMED_SET, ACTION, CONFIRMED_ACTION, CREATE, DELETE -> true;
            case CANCEL_GET -> units.contains(FunctionalUnit.CANCEL_GET);
            case EVENT_REPORT, CONFIRMED_EVENT_REPORT, LINKED_REPLY -> false;
        };
    }

    private @Nullable Operation operationOf(long id) {
        if (current != null && current.id() == id) {
            return current.operation();
        }
        Waiting queued = waiting.get(id);
        return queued == null ? null : queued.operation();
    }

    private void enqueue(Waiting invocation) {
        if (waiting.size() >= MAX_WAITING
                || waitingOctets + invocation.argument().length() > MAX_WAITING_OCTETS) {
            reject(invocation.id(), Rose.Problem.RESOURCE_LIMITATION);
            return;
        }
        waiting.put(invocation.id(), invocation);
        waitingOctets += invocation.argument().length();
        resume();
    }

    private Waiting dequeue(long id) {
        Waiting removed = requireNonNull(waiting.remove(id));
        waitingOctets -= removed.argument().length();
        return removed;
    }

    private void cancel(long id, Ber argument) {
        long target;
        try {
            target = argument.expect(Ber.INTEGER, "an invoke identifier").asLong();
        } catch (MalformedPdu e) {
            reject(id, Rose.Problem.MISTYPED_ARGUMENT);
            return;
        }
        Operation operation = operationOf(target);
        if (operation == null) {
            association.sendAtOnce(new Rose.Failure(id, CmipError.NO_SUCH_INVOKE_ID, argument));
        } else if (operation != Operation.GET) {
            association.sendAtOnce(new Rose.Failure(id, CmipError.MISTYPED_OPERATION, null));
        } else {
            if (waiting.containsKey(target)) {
                dequeue(target);
            } else {
                current = null;
            }
            association.sendAtOnce(new Rose.Failure(target, CmipError.OPERATION_CANCELLED, null));
            association.sendAtOnce(Rose.Result.empty(id));
            resume();
        }
    }

    private boolean canAdvance() {
        return !isIdle() && association.isWritable() && (current == null || !current.isWaiting());
    }

    private void advance() {
        Waiting next = current == null ? dequeue(waiting.keySet().iterator().next()) : null;
        Exchange exchange = next == null
                ? requireNonNull(current)
                : new Exchange(agent, association, caller, next.id(), next.operation(), this::resume);
        current = exchange;
        try {
            if (next == null) {
                exchange.step();
            } else {
                exchange.begin(
                        Tasks.of(Request.decode(next.operation(), Ber.decodeOwn(next.argument())), exchange, units));
            }
        } catch (CmipException e) {
            exchange.fail(e);
        } catch (MalformedPdu e) {
            exchange.reject(Rose.Problem.MISTYPED_ARGUMENT);
        } catch (RuntimeException defect) {
            LOG.error("a CMIP operation failed", defect);
            exchange.fail(new CmipException(CmipError.PROCESSING_FAILURE, null));
        }
        if (exchange.isFinished()) {
            current = null;
        }
    }

    private void reject(long id, Rose.Problem problem) {
        association.sendAtOnce(new Rose.Reject(id, problem));
    }
}
