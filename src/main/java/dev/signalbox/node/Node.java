package dev.signalbox.node;

import dev.signalbox.config.NodeConfig;
import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.manage.Changes;
import dev.signalbox.manage.Interfaces;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Requester;
import dev.signalbox.manage.StartupFailure;
import dev.signalbox.manage.Transaction;
import dev.signalbox.node.atm.AtmPart;
import dev.signalbox.node.capture.Tap;
import dev.signalbox.node.cmip.CmipPart;
import dev.signalbox.node.idrp.RouterPart;
import dev.signalbox.node.mobile.MobilePart;
import dev.signalbox.node.snmp.SnmpPart;
import dev.signalbox.node.web.StatusPage;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.store.Store;
import dev.signalbox.web.status.ShownNode;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** One management agent over the engines that its file asks for. */
public final class Node implements AutoCloseable {
    private static final Logger LOG = LogManager.getLogger();
    private static final Requester SIGNAL = new Requester("SIGHUP", "local operator", "this host");

    private final NodeConfig initial;
    private final NodeContext context;
    private final Deque<Part> parts = new ArrayDeque<>();
    private Optional<AtmPart> atm = Optional.empty();
    private Optional<RouterPart> router = Optional.empty();
    private Optional<MobilePart> mobile = Optional.empty();
    private volatile NodeConfig loaded;

    private Node(NodeConfig initial, NodeContext context) {
        this.initial = initial;
        this.context = context;
        loaded = initial;
    }

    /** Opens the node's store, in a folder of its name under {@code stateDir}, and makes its parts. */
    static Node open(NodeConfig config, Path stateDir, Tap tap) {
        Path folder = stateDir.resolve(config.name());
        Store store = Store.open(folder);
        var loop = new NodeLoop(config.name());
        var changes = new Changes(store, loop, new AuditFile(folder));
        var node = new Node(
                config,
                new NodeContext(config.name(), loop, store, changes, new Interfaces(store, loop), new Mibs(), tap));
        try {
            node.makeParts();
        } catch (RuntimeException failure) {
            node.close();
            throw failure;
        }
        return node;
    }

    public String name() {
        return context.name();
    }

    /** What the node serves over SNMP. */
    public Mibs mibs() {
        return context.mibs();
    }

    public List<String> listeners() {
        return Stream.concat(
                        parts.stream().flatMap(part -> part.listeners().stream()),
                        initial.web().stream().map(web -> "status page " + StatusPage.url(web)))
                .toList();
    }

    ShownNode shown() {
        return new ShownNode(
                name(),
                () -> loaded,
                context.interfaces(),
                atm.flatMap(part -> part.engine().map(engine -> new ShownNode.Switching(engine, part.events()))),
                atm.flatMap(AtmPart::endSystem),
                router.map(RouterPart::manager),
                mobile.map(part -> new ShownNode.Mobility(part.sme(), part.events())));
    }

    void bind() throws StartupFailure {
        for (Part part : parts) {
            part.bind();
        }
    }

    void start() {
        parts.forEach(Part::start);
    }

    /** Reads the file again and applies all of it or, saying why, none. */
    void reload() {
        try {
            NodeConfig next = NodeConfig.read(initial.file());
            context.changes().make(SIGNAL, "reload " + initial.file(), transaction -> stageReload(transaction, next));
            loaded = next;
            LOG.info("reloaded {}", initial.file());
        } catch (InvalidConfig invalid) {
            invalid.faults().forEach(LOG::error);
            LOG.error("not reloaded, so the old configuration stays: {} has faults", initial.file());
        } catch (Refusal refusal) {
            LOG.error("not reloaded, so the old configuration stays: {}: {}", initial.file(), refusal.getMessage());
        }
    }

    @Override
    public void close() {
        parts.descendingIterator().forEachRemaining(Node::closeQuietly);
        context.loop().close();
        context.store().close();
    }

    private void makeParts() {
        atm = initial.atm().map(config -> AtmPart.of(context, config));
        atm.ifPresent(parts::add);
        router = initial.bis().map(bis -> new RouterPart(context, bis));
        router.ifPresent(parts::add);
        mobile = initial.mobile().map(config -> new MobilePart(context, config, router.orElseThrow()));
        mobile.ifPresent(parts::add);
        initial.cmip().ifPresent(cmip -> parts.add(new CmipPart(context, cmip, router)));
        // Made last, to serve what the others declare; first to start and last to close, to send their notifications.
        parts.addFirst(new SnmpPart(context, initial.snmp()));
    }

    private void stageReload(Transaction transaction, NodeConfig next) throws Refusal {
        requireSame(next, "[agent] name", NodeConfig::name);
        requireSame(next, "the presence of [atm]", config -> config.atm().isPresent());
        requireSame(next, "the presence of [bis]", config -> config.bis().isPresent());
        requireSame(next, "the presence of [cmip]", config -> config.cmip().isPresent());
        requireSame(next, "[web]", NodeConfig::web);
        for (Part part : parts) {
            part.reload(transaction, next);
        }
    }

    private void requireSame(NodeConfig next, String what, Function<NodeConfig, Object> setting) throws Refusal {
        if (!setting.apply(next).equals(setting.apply(initial))) {
            throw Part.needsRestart(what);
        }
    }

    private static void closeQuietly(Part part) {
        try {
            part.close();
        } catch (RuntimeException defect) {
            LOG.error("a part did not close cleanly", defect);
        }
    }
}
