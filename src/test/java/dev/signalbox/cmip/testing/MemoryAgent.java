package dev.signalbox.cmip.testing;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.cmip.agent.Agent;
import dev.signalbox.cmip.events.Discriminators;
import dev.signalbox.cmip.events.Forwarding;
import dev.signalbox.cmip.events.Notification;
import dev.signalbox.cmip.model.Tree;
import dev.signalbox.cmip.objects.IdrpConfigClass;
import dev.signalbox.cmip.objects.RouterEvents;
import dev.signalbox.config.cmip.CmipConfig;
import dev.signalbox.config.idrp.BisConfig;
import dev.signalbox.config.idrp.Neighbor;
import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.IdrpEvent;
import dev.signalbox.idrp.engine.BisEngine;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.manage.Audit;
import dev.signalbox.manage.Changes;
import dev.signalbox.manage.Requester;
import dev.signalbox.manage.StoredTable;
import dev.signalbox.manage.idrp.IdrpManager;
import dev.signalbox.manage.idrp.NeighborLinks;
import dev.signalbox.store.Store;
import dev.signalbox.testing.Configs;
import dev.signalbox.testing.ManualClock;
import dev.signalbox.testing.Scratch;
import dev.signalbox.view.Broadcast;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;

/** The agent on a manual clock, with the real change path and store, and no socket or thread. */
public final class MemoryAgent implements AutoCloseable {
    public static final String PASSWORD = "secret";
    public static final String READ_PASSWORD = "reader";

    public static final String ROUTER_NET = "480001";

    /** Three neighbours that never answer, all stopped. The second is in the router's own domain. */
    private static final String ROUTER = """
            [bis]
            net = 480001
            rdi = 4900
            listen = 127.0.0.1:4754
            internal-systems = 4900
            confederations = 4f01 > 4f02
            [neighbor two]
            net = 490002
            rdi = 4902
            address = 127.0.0.1:4755
            start = manual
            [neighbor three]
            net = 490003
            rdi = 4900
            start = manual
            [neighbor four]
            net = 490004
            rdi = 4904
            start = manual
            """;

    private final ManualClock clock = new ManualClock();

    private final Map<Nsap, Bis> peers = new HashMap<>();
    private final Path folder;
    private final Store store;
    private final IdrpManager router;
    private final Changes changes;
    private final Tree tree;
    private final Agent agent;
    private String lastAudited = "";

    public MemoryAgent() {
        this(Scratch.folder("cmip"));
    }

    private MemoryAgent(Path folder) {
        this.folder = folder;
        store = Store.open(folder);
        changes = new Changes(store, Runnable::run, new Audit() {
            @Override
            public void accepted(Requester who, String what) {
                lastAudited = who.identity() + ": " + what;
            }

            @Override
            public void refused(Requester who, String what, String why) {
                lastAudited = who.identity() + ": " + what + ": " + why;
            }
        });
        var discriminators = new Discriminators(new StoredTable<>(
                store, Forwarding.FORMAT, Comparator.naturalOrder(), Discriminators.MAX_STORED, Map.of()));
        router = startRouter();
        tree = IdrpConfigClass.tree("node", discriminators, router);
        Executor later = work -> clock.schedule(Duration.ZERO, work);
        CmipConfig config = config("password = " + PASSWORD + "\nread-password = " + READ_PASSWORD);
        agent = new Agent(config, tree, discriminators, changes, new Agent.Threads(later, clock, later));
        router.news().subscribe(RouterEvents.reporter(router.bis(), agent::emit));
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

    public Bis bis() {
        return router.bis();
    }

    /** Starts a real router with one prefix, whose only neighbour is the agent's router. */
    public void startPeer(Nsap net, Nsap rdi) {
        BisSettings settings = BisSettings.builder(net, rdi)
                .internalSystems(List.of(Prefix.of(rdi)))
                .build();
        var peer = new BisEngine(settings, clock, (to, bispdu) -> carry(net, bis(), bispdu), event -> {});
        BisSettings own = bis().settings();
        peers.put(net, peer);
        peer.putNeighbor(NeighborSettings.builder(own.net(), own.rdi()).build());
        peer.start(own.net());
    }

    public Changes changes() {
        return changes;
    }

    public Tree tree() {
        return tree;
    }

    public String lastAudited() {
        return lastAudited;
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

    private void carry(Nsap from, Bis to, byte[] bispdu) {
        if (to != null) {
            clock.schedule(Duration.ofMillis(1), () -> to.receive(from, bispdu));
        }
    }

    private IdrpManager startRouter() {
        BisConfig config = BisConfig.read(Configs.file(ROUTER, Map.of())).orElseThrow();
        var events = new Broadcast<IdrpEvent>();
        var bis = new BisEngine(
                config.bis(), clock, (to, bispdu) -> carry(config.bis().net(), peers.get(to), bispdu), events);
        var started = new IdrpManager(store, clock, config, bis, events, new NeighborLinks() {
            @Override
            public void connect(Neighbor neighbor) {}

            @Override
            public void disconnect(Nsap net) {}
        });
        started.start();
        return started;
    }

    private static CmipConfig config(String keys) {
        return CmipConfig.read(Configs.file("[cmip]\nlisten = 127.0.0.1:102\n" + keys, Map.of()))
                .orElseThrow();
    }
}
