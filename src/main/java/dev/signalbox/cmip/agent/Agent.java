package dev.signalbox.cmip.agent;

import dev.signalbox.cmip.events.Discriminators;
import dev.signalbox.cmip.events.Notification;
import dev.signalbox.cmip.events.Recipient;
import dev.signalbox.cmip.model.Caller;
import dev.signalbox.cmip.model.Tree;
import dev.signalbox.config.cmip.CmipConfig;
import dev.signalbox.log.SparingLog;
import dev.signalbox.manage.Changes;
import dev.signalbox.time.Scheduler;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.logging.log4j.Level;
import org.jspecify.annotations.Nullable;

/** One node's CMIP agent: what its associations share. Every method but {@link #emit} runs on the agent's own thread. */
public final class Agent {
    /** Connections that have yet to associate. One more displaces the oldest, so silent ones cannot lock managers out. */
    public static final int MAX_PENDING = 64;

    public static final int MAX_QUEUED_NOTIFICATIONS = 32_768;

    private static final int NOTIFICATIONS_PER_TURN = 64;

    private final Tree tree;
    private final Discriminators discriminators;
    private final Changes changes;
    private final Threads threads;
    private final SparingLog log;
    private final Set<Association> pending = new LinkedHashSet<>();
    private final Map<Association, Recipient> associated = new LinkedHashMap<>();
    private final BlockingQueue<Supplier<Optional<Notification>>> notifications =
            new LinkedBlockingQueue<>(MAX_QUEUED_NOTIFICATIONS);
    private final AtomicBoolean forwarding = new AtomicBoolean();
    private final AtomicLong lostNotifications = new AtomicLong();
    private CmipConfig config;
    private long connections;
    private int changesInHand;

    /**
     * @param own the agent's own thread, which never blocks
     * @param timers runs on that thread
     * @param changer one thread that may wait for the disk
     */
    public record Threads(Executor own, Scheduler timers, Executor changer) {}

    public Agent(CmipConfig config, Tree tree, Discriminators discriminators, Changes changes, Threads threads) {
        this.config = config;
        this.tree = tree;
        this.discriminators = discriminators;
        this.changes = changes;
        this.threads = threads;
        log = new SparingLog(Agent.class, threads.timers());
    }

    public Association accept(Link link) {
        if (pending.size() >= MAX_PENDING) {
            pending.iterator().next().abort("too many connections are waiting to associate");
        }
        var association = new Association(this, link, ++connections);
        pending.add(association);
        return association;
    }

    /** Takes new settings. An association whose password no longer gives it the same access is aborted. */
    public void reconfigure(CmipConfig next) {
        config = next;
        List.copyOf(associated.keySet()).forEach(Association::recheck);
    }

    /** Aborts every association. */
    public void close() {
        Stream.concat(pending.stream(), associated.keySet().stream()).toList().forEach(each -> each.abort(null));
    }

    /** Any thread may call this, and it never waits: the notification is built and forwarded on the agent's thread. */
    public void emit(Supplier<Optional<Notification>> notification) {
        if (discriminators.isEmpty()) {
            return;
        }
        if (!notifications.offer(notification)) {
            lostNotifications.incrementAndGet();
        }
        if (forwarding.compareAndSet(false, true)) {
            threads.own().execute(this::forward);
        }
    }

    private void forward() {
        forwarding.set(false);
        discriminators.countLost(lostNotifications.getAndSet(0));
        for (int i = 0; i < NOTIFICATIONS_PER_TURN && !notifications.isEmpty(); i++) {
            notifications.remove().get().ifPresent(each -> discriminators.forward(each, associated.values()));
        }
        if (!notifications.isEmpty() && forwarding.compareAndSet(false, true)) {
            threads.timers().schedule(Duration.ZERO, this::forward);
        }
    }

    CmipConfig config() {
        return config;
    }

    Tree tree() {
        return tree;
    }

    Changes changes() {
        return changes;
    }

    Threads threads() {
        return threads;
    }

    boolean hasRoom() {
        return associated.size() < config.maxAssociations();
    }

    boolean reportsTo(Recipient recipient) {
        return discriminators.serve(recipient);
    }

    void admitted(Association association, Recipient recipient) {
        pending.remove(association);
        associated.put(association, recipient);
    }

    void ended(Association association, String origin, @Nullable String fault) {
        pending.remove(association);
        Recipient recipient = associated.remove(association);
        if (recipient != null) {
            discriminators.forget(recipient.caller());
        }
        if (fault != null) {
            log.log(Level.WARN, () -> "ended the CMIP connection from " + origin + ": " + fault);
        }
    }

    /**
     * Does blocking work on the change thread, and hands over what it gives, or its defect. False if there is no room,
     * which takes managers that leave without waiting for their answers.
     */
    <T> boolean change(Association association, Caller caller, Supplier<T> work, BiConsumer<T, Throwable> then) {
        if (changesInHand >= 2 * config.maxAssociations()) {
            return false;
        }
        changesInHand++;
        CompletableFuture.supplyAsync(work, threads.changer())
                .whenCompleteAsync(
                        (result, defect) -> {
                            changesInHand--;
                            if (associated.containsKey(association)) {
                                then.accept(result, defect);
                            } else {
                                // The change may have created one, after its association ended.
                                discriminators.forget(caller);
                            }
                        },
                        threads.own());
        return true;
    }
}
