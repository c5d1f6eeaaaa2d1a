package dev.signalbox.web.status;

import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.idrp.IdrpEvent;
import dev.signalbox.manage.Interface;
import dev.signalbox.manage.idrp.IdrpManager;
import dev.signalbox.manage.wording.AtmWording;
import dev.signalbox.manage.wording.IdrpWording;
import dev.signalbox.manage.wording.LinkWording;
import dev.signalbox.manage.wording.Statement;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The latest events of every node. Each topic keeps its own, so that a busy sky cannot push out a failed link. */
public final class Journal {
    static final int KEPT_A_TOPIC = 200;

    public enum Topic {
        ATM,
        IDRP,
        AIRCRAFT
    }

    /** @param id counts up from 1 */
    public record Event(long id, String time, String node, Topic topic, Statement.Tone tone, String text) {}

    /** Oldest first. */
    public record Events(List<Event> events) {}

    /** Wording waits for a reader, so that an engine's loop does no more than append. */
    private record Entry(long id, Instant time, String node, Topic topic, Supplier<Statement> wording) {
        Event toEvent() {
            Statement said = wording.get();
            return new Event(id, time.truncatedTo(ChronoUnit.MILLIS).toString(), node, topic, said.tone(), said.text());
        }
    }

    private final Map<Topic, Deque<Entry>> byTopic = new EnumMap<>(Topic.class);
    private long lastId;

    public void follow(ShownNode node, Names names) {
        String name = node.name();
        node.interfaces().operChanges().subscribe(changed -> {
            Statement asItIsNow = LinkWording.of(changed);
            add(name, changed.description().kind() == Interface.Kind.ATM ? Topic.ATM : Topic.IDRP, () -> asItIsNow);
        });
        node.switching()
                .ifPresent(atm -> atm.events().subscribe(event -> add(name, Topic.ATM, () -> AtmWording.of(event))));
        node.router().ifPresent(router -> router.news().subscribe(event -> note(name, router, names, event)));
        node.mobility()
                .ifPresent(mobility -> mobility.events()
                        .subscribe(event -> add(
                                name,
                                Topic.AIRCRAFT,
                                () -> LinkWording.of(
                                        event,
                                        names.of(event.net(), node.router().orElseThrow()),
                                        mobility.subnetworkName(event.circuit().subnetwork())))));
    }

    public Events after(long id) {
        return new Events(entries().stream()
                .filter(entry -> entry.id > id)
                .sorted(Comparator.comparingLong(Entry::id))
                .map(Entry::toEvent)
                .toList());
    }

    synchronized void add(String node, Topic topic, Supplier<Statement> wording) {
        Deque<Entry> kept = byTopic.computeIfAbsent(topic, unused -> new ArrayDeque<>());
        if (kept.size() == KEPT_A_TOPIC) {
            kept.removeFirst();
        }
        kept.addLast(new Entry(++lastId, Instant.now(), node, topic, wording));
    }

    private synchronized List<Entry> entries() {
        List<Entry> all = new ArrayList<>();
        byTopic.values().forEach(all::addAll);
        return all;
    }

    private void note(String node, IdrpManager router, Names names, IdrpEvent event) {
        boolean aircraft = LinkWording.isAircraft(event.net());
        // An aircraft's adjacency follows its links, which are reported already.
        if (isRoutine(event) || (aircraft && event instanceof IdrpEvent.StateChanged)) {
            return;
        }
        add(node, aircraft ? Topic.AIRCRAFT : Topic.IDRP, () -> IdrpWording.of(event, names.of(event.net(), router)));
    }

    private static boolean isRoutine(IdrpEvent event) {
        if (event instanceof IdrpEvent.StateChanged change) {
            return change.from() != ConnectionState.ESTABLISHED && change.to() != ConnectionState.ESTABLISHED;
        }
        return event instanceof IdrpEvent.FsmEntered
                || event instanceof IdrpEvent.NeighborAdded
                || event instanceof IdrpEvent.NeighborRemoved;
    }
}
