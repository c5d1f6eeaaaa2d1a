package dev.signalbox.cmip.agent;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.events.Discriminator;
import dev.signalbox.cmip.events.Recipient;
import dev.signalbox.cmip.model.Caller;
import dev.signalbox.cmip.protocol.Operation;
import dev.signalbox.cmip.protocol.Rose;
import dev.signalbox.wire.Octets;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The event reports on their way to one manager. What the manager has no room for is dropped and counted. */
final class Reports implements Recipient {
    static final int MAX_QUEUED = 4096;
    static final int MAX_UNCONFIRMED = 64;

    private final Association association;
    private final Caller caller;
    private final Optional<Ber> title;
    private final Queue<Queued> queue = new ArrayDeque<>();
    private final Map<Long, Discriminator> unconfirmed = new HashMap<>();

    private record Queued(Octets report, Discriminator from) {}

    Reports(Association association, Caller caller, @Nullable Ber title) {
        this.association = association;
        this.caller = caller;
        this.title = Optional.ofNullable(title);
    }

    @Override
    public Caller caller() {
        return caller;
    }

    @Override
    public Optional<Ber> title() {
        return title;
    }

    @Override
    public void deliver(Octets report, Discriminator from) {
        if (queue.size() < MAX_QUEUED) {
            queue.add(new Queued(report, from));
            resume();
        } else {
            from.countDiscarded(1);
        }
    }

    void resume() {
        while (!queue.isEmpty() && association.isWritable() && !isStalled()) {
            Queued next = queue.remove();
            long id = association.nextInvokeId();
            boolean confirmed = next.from().isConfirmed();
            if (confirmed) {
                unconfirmed.put(id, next.from());
            }
            Operation operation = confirmed ? Operation.CONFIRMED_EVENT_REPORT : Operation.EVENT_REPORT;
            association.send(new Rose.Invoke(id, operation, Ber.decodeOwn(next.report())));
        }
    }

    /** Whether the manager owes as many confirmations as it may. */
    boolean isStalled() {
        return unconfirmed.size() >= MAX_UNCONFIRMED;
    }

    /** Takes the manager's answer to a report. False if none was due under this identifier. */
    boolean answered(long invokeId, boolean accepted) {
        Discriminator from = unconfirmed.remove(invokeId);
        if (from != null) {
            from.countDiscarded(accepted ? 0 : 1);
            resume();
        }
        return from != null;
    }

    void abandon() {
        queue.forEach(lost -> lost.from().countDiscarded(1));
        queue.clear();
    }
}
