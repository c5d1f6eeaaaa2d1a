package dev.signalbox.node;

import dev.signalbox.config.NodeConfig;
import dev.signalbox.manage.StartupFailure;
import dev.signalbox.node.capture.Tap;
import dev.signalbox.node.web.StatusPage;
import dev.signalbox.store.StoreFailure;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The nodes of one process. They start together or not at all. */
public final class Nodes implements AutoCloseable {
    @FunctionalInterface
    private interface Step {
        void run() throws StartupFailure;
    }

    private final List<Node> nodes = new ArrayList<>();
    private Optional<StatusPage> page = Optional.empty();

    private Nodes() {}

    /** @param taps gives each node's tap, by its name */
    public static Nodes start(List<NodeConfig> configs, Path stateDir, Function<String, Tap> taps)
            throws StartupFailure {
        var all = new Nodes();
        try {
            for (NodeConfig config : configs) {
                attempt(config.name(), () -> all.nodes.add(Node.open(config, stateDir, taps.apply(config.name()))));
            }
            for (Node node : all.nodes) {
                attempt(node.name(), node::bind);
            }
            all.bindStatusPage(configs);
            for (Node node : all.nodes) {
                attempt(node.name(), node::start);
            }
        } catch (StartupFailure | RuntimeException failure) {
            all.close();
            throw failure;
        }
        return all;
    }

    /** Makes each node and closes it again, having bound no socket and sent nothing. */
    public static void rehearse(List<NodeConfig> configs, Path stateDir) {
        configs.forEach(config -> Node.open(config, stateDir, Tap.OFF).close());
    }

    public List<Node> list() {
        return List.copyOf(nodes);
    }

    public void reload() {
        forEach(Node::reload);
    }

    @Override
    public void close() {
        page.ifPresent(StatusPage::close);
        forEach(Node::close);
    }

    private void bindStatusPage(List<NodeConfig> configs) throws StartupFailure {
        for (NodeConfig config : configs) {
            if (config.web().isPresent()) {
                StatusPage shared = page.orElseGet(
                        () -> new StatusPage(nodes.stream().map(Node::shown).toList()));
                page = Optional.of(shared);
                attempt(config.name(), () -> shared.bind(config.web().get()));
            }
        }
    }

    private void forEach(Consumer<Node> action) {
        for (Node node : nodes) {
            String own = loggingAs(node.name());
            try {
                action.accept(node);
            } finally {
                loggingAs(own);
            }
        }
    }

    private static void attempt(String node, Step step) throws StartupFailure {
        String own = loggingAs(node);
        try {
            step.run();
        } catch (StartupFailure | StoreFailure failure) {
            throw new StartupFailure(node + ": " + failure.getMessage(), failure);
        } catch (InvalidPathException unspellable) {
            throw new StartupFailure(
                    node + ": no folder can have this name in the present locale; try LC_ALL=C.UTF-8", unspellable);
        } finally {
            loggingAs(own);
        }
    }

    /** Log lines tell nodes apart by the thread's name. Gives the name that it had. */
    private static String loggingAs(String name) {
        String before = Thread.currentThread().getName();
        Thread.currentThread().setName(name);
        return before;
    }
}
