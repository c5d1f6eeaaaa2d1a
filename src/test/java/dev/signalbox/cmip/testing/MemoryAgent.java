package dev.signalbox.cmip.testing;

import dev.signalbox.cmip.agent.Agent;
import dev.signalbox.cmip.events.Discriminators;
import dev.signalbox.cmip.events.Forwarding;
import dev.signalbox.cmip.events.Notification;
import dev.signalbox.cmip.model.Tree;
import dev.signalbox.cmip.objects.SystemObjects;
import dev.signalbox.config.cmip.CmipConfig;
import dev.signalbox.manage.Audit;
import dev.signalbox.manage.Changes;
import dev.signalbox.manage.Requester;
import dev.signalbox.manage.StoredTable;
import dev.signalbox.store.Store;
import dev.signalbox.testing.Configs;
import dev.signalbox.testing.ManualClock;
import dev.signalbox.testing.Scratch;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;

/** The agent on a manual clock, with the real change path and store, and no socket or thread. */
public final class MemoryAgent implements AutoCloseable {
    public static final String PASSWORD = "secret";
    public static final String READ_PASSWORD = "reader";

    private final ManualClock clock = new ManualClock();
    private final Deque<String> audit = new ArrayDeque<>();
    private final Path folder;
    private final Store store;
    private final Tree tree;
    private final Agent agent;

    public MemoryAgent() {
        this(Scratch.folder("cmip"));
    }

    private MemoryAgent(Path folder) {
        this.folder = folder;
        store = Store.open(folder);
        var changes = new Changes(store, Runnable::run, new Audit() {
            @Override
            public void accepted(Requester who, String what) {
                note(who.identity() + ": " + what);
            }

            @Override
            public void refused(Requester who, String what, String why) {
                note(who.identity() + ": " + what + ": " + why);
            }
        });
        var discriminators = new Discriminators(new StoredTable<>(
                store, Forwarding.FORMAT, Comparator.naturalOrder(), Discriminators.MAX_STORED, Map.of()));
        tree = SystemObjects.tree("node", discriminators);
        Executor later = work -> clock.schedule(Duration.ZERO, work);
        CmipConfig config = config("password = " + PASSWORD + "\nread-password = " + READ_PASSWORD);
        agent = new Agent(config, tree, discriminators, changes, new Agent.Threads(later, clock, later));
    }

    public MemoryManager connect() {
        return new MemoryManager(agent::accept, clock);
    }

    public MemoryManager associate() {
        MemoryManager manager = connect();
        manager.associate(PASSWORD);
        return manager;
    }

    public MemoryManager associateReadOnly() {
        MemoryManager manager = connect();
        manager.associate(READ_PASSWORD);
        return manager;
    }

    public void emit(Notification notification) {
        agent.emit(() -> Optional.of(notification));
    }

    public void advance(Duration time) {
        clock.advance(time);
    }

    /** @param keys of [cmip], other than listen */
    public void reconfigure(String keys) {
        agent.reconfigure(config(keys));
    }

    public Tree tree() {
        return tree;
    }

    public String lastAudited() {
        return audit.getLast();
    }

    /** A new agent on the same store. */
    public MemoryAgent restart() {
        close();
        return new MemoryAgent(folder);
    }

    @Override
    public void close() {
        store.close();
    }

    private void note(String line) {
        audit.clear();
        audit.add(line);
    }

    private static CmipConfig config(String keys) {
        return CmipConfig.read(Configs.file("[cmip]\nlisten = 127.0.0.1:102\n" + keys, Map.of()))
                .orElseThrow();
    }
}
