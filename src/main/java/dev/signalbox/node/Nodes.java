package dev.signalbox.node;

import dev.signalbox.config.NodeConfig;
import dev.signalbox.manage.StartupFailure;
import dev.signalbox.store.StoreFailure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The nodes of one process. They start together or not at all. */
public final class Nodes implements AutoCloseable {
    @FunctionalInterface
    private interface Step {
        void run() throws StartupFailure;
    }

    private final List<Node> nodes = new ArrayList<>();

    private Nodes() {}

    public static Nodes start(List<NodeConfig> configs, Path stateDir) throws StartupFailure {
        var all = new Nodes();
        try {
            for (NodeConfig config : configs) {
                attempt(config.name(), () -> all.nodes.add(Node.open(config, stateDir)));
            }
            for (Node node : all.nodes) {
                attempt(node.name(), node::bind);
            }
            for (Node node : all.nodes) {
                attempt(node.name(), node::start);
            }
        } catch (StartupFailure | RuntimeException failure) {
            all.close();
            throw failure;
        }
        return all;
    }

    public List<Node> list() {
        return List.copyOf(nodes);
    }

    public void reload() {
        forEach(Node::reload);
    }

    @Override
    public void close() {
        forEach(Node::close);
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
