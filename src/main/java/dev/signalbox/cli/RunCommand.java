package dev.signalbox.cli;

import dev.signalbox.config.Deployment;
import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.manage.StartupFailure;
import dev.signalbox.node.Node;
import dev.signalbox.node.Nodes;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        header = "Run nodes until stopped.",
        description = "SIGHUP reloads their files. SIGTERM or Ctrl-C closes their sessions and exits.")
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--state-dir",
            paramLabel = "DIR",
            description = "A node keeps its state in DIR/NAME. Default: ${DEFAULT-VALUE}")
    private Path stateDir = Home.defaultStateDir();

    @Parameters(
            paramLabel = "PATH",
            description = "A node's file, or a folder of *.ini files. Default: the bundled lab.")
    private List<Path> paths = List.of();

    private final Semaphore signalled = new Semaphore(0);
    private volatile boolean stopping;

    @Override
    public Integer call() throws InvalidConfig, StartupFailure, IOException {
        Deployment deployment = Deployment.read(paths.isEmpty() ? List.of(Home.lab()) : paths);
        Signals.on("HUP", signalled::release);
        Signals.onStop(() -> {
            stopping = true;
            signalled.release();
        });
        try (Nodes nodes = Nodes.start(deployment.nodes(), stateDir)) {
            announce(nodes.list());
            while (awaitReload()) {
                nodes.reload();
            }
        }
        return ExitCode.OK;
    }

    private boolean awaitReload() {
        signalled.acquireUninterruptibly();
        signalled.drainPermits();
        return !stopping;
    }

    private void announce(List<Node> nodes) throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        int width = nodes.stream().mapToInt(node -> node.name().length()).max().orElse(1);
        for (Node node : nodes) {
            out.printf("  %-" + width + "s  %s%n", node.name(), String.join(", ", node.listeners()));
        }
        if (paths.isEmpty()) {
            out.println();
            out.println(Files.readString(Home.lab().resolve("try-these.txt")).replace("@MIBDIRS@", Home.mibPath()));
        }
        out.printf("ready: %d %s, state in %s%n", nodes.size(), nodes.size() == 1 ? "node" : "nodes", stateDir);
        out.flush();
    }
}
