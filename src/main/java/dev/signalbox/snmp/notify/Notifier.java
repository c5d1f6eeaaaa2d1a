package dev.signalbox.snmp.notify;

import dev.signalbox.config.snmp.SnmpSettings;
import dev.signalbox.manage.Transaction;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Notification;
import dev.signalbox.snmp.target.Destination;
import dev.signalbox.store.Store;
import dev.signalbox.view.View;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** The notification originator (RFC 3413 3.3). Engines hand over through a bounded queue; the rest is on the agent's loop. */
public final class Notifier {
    private static final int MAX_QUEUED = 4096;
    private static final int PER_TURN = 16;
    private static final Duration HELD_BACK_REPORT_DELAY = Duration.ofSeconds(5);

    private final Gate gate;
    private final BlockingQueue<Raised> queue = new ArrayBlockingQueue<>(MAX_QUEUED);
    private final AtomicLong drops = new AtomicLong();
    private final NavigableMap<Octets, Receiver> receivers = new ConcurrentSkipListMap<>();

    private final Originator agent;
    private final Mibs mibs;
    private final NotificationLog log;
    private final Consumer<Gate.TypeState> heldBack;

    /** Set until the start, so that what is raised before it waits. */
    private final AtomicBoolean drainPending = new AtomicBoolean(true);

    public Notifier(Originator agent, Store store, Mibs mibs) {
        this.agent = agent;
        this.mibs = mibs;
        SnmpSettings settings = agent.policy().get().config().settings();
        gate = new Gate(store, settings, agent.engine().clock(), this::reportLater);
        log = new NotificationLog(store, settings, agent.engine().clock());
        // RFC 3014: a lower limit discards the oldest entries at once.
        log.limit.onChange(limit -> agent.loop().execute(log::trim));
        NotificationLogMib.declare(mibs, log, agent.engine().id());
        heldBack = NotifyControlMib.declare(mibs, gate, queue, drops, View.of(receivers));
        mibs.admitBy(gate);
        mibs.notifications().subscribe(this::enqueue);
    }

    /** On the agent's loop. */
    public void start() {
        mibs.notificationTypes().forEach(gate::stateOf);
        log.start(agent.timers());
        drain();
    }

    /** On the agent's loop. A receiver that is unchanged keeps its queue, its connection and its counts. */
    public void sendTo(List<Destination> destinations) {
        Map<Octets, Receiver> old = new HashMap<>(receivers);
        for (Destination destination : destinations) {
            Receiver present = old.get(destination.name());
            if (present != null && present.serves(destination)) {
                old.remove(destination.name());
            } else {
                receivers.put(destination.name(), new Receiver(agent, destination));
            }
        }
        old.forEach((name, receiver) -> {
            receivers.remove(name, receiver);
            receiver.close();
        });
    }

    public void reload(Transaction transaction, SnmpSettings settings) {
        gate.rate.reload(transaction, settings.notificationRate());
        gate.burst.reload(transaction, settings.notificationBurst());
        log.limit.reload(transaction, settings.logSize());
    }

    /** On the agent's loop. What the engines raised as they closed is still sent, once. */
    public void close() {
        deliver(MAX_QUEUED);
        sendTo(List.of());
    }

    private void enqueue(Notification notification) {
        if (!queue.offer(
                new Raised(notification, Duration.ofNanos(agent.engine().clock().nanos())))) {
            drops.incrementAndGet();
        } else if (!drainPending.getAndSet(true)) {
            agent.loop().execute(this::drain);
        }
    }

    private void drain() {
        drainPending.set(false);
        deliver(PER_TURN);
        if (!queue.isEmpty() && !drainPending.getAndSet(true)) {
            agent.timers().schedule(Duration.ZERO, this::drain);
        }
    }

    private void deliver(int most) {
        for (int i = 0; i < most && !queue.isEmpty(); i++) {
            Raised raised = queue.remove();
            log.add(raised);
            receivers.values().forEach(receiver -> receiver.offer(raised));
        }
    }

    private void reportLater(Gate.TypeState state) {
        agent.loop()
                .execute(() -> agent.timers().schedule(HELD_BACK_REPORT_DELAY, () -> {
                    state.toReport().set(false);
                    heldBack.accept(state);
                }));
    }
}
