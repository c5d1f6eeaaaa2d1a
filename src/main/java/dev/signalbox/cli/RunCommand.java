package dev.signalbox.cli;

import dev.signalbox.config.Deployment;
import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.manage.StartupFailure;
import dev.signalbox.node.Node;
import dev.signalbox.node.Nodes;
import dev.signalbox.node.capture.Capture;
import dev.signalbox.node.capture.Tap;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        header = "Run nodes until stopped.",
        description = "SIGHUP reloads their files. SIGTERM or Ctrl-C closes their sessions and exits.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  signalbox run",
            "  signalbox run --capture captures",
            "  signalbox run --state-dir /var/lib/signalbox /etc/signalbox"
        })
final class RunCommand implements Callable<Integer> {
    private static final int MAX_CAPTURE_SIZE = 4096;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--state-dir",
            paramLabel = "DIR",
            description = "A node keeps its state in DIR/NAME."
                    + " Default: ~/.local/state/signalbox, or under XDG_STATE_HOME.")
    private Path stateDir = Home.defaultStateDir();

    @Option(
            names = "--capture",
            paramLabel = "DIR",
            description = "Write each node's IDRP, signalling and CMIP traffic to pcap files in DIR."
                    + " The CMIP files hold passwords.")
    private @Nullable Path captureDir;

    @Option(
            names = "--capture-size",
            paramLabel = "MIB",
            description =
                    "Start a new capture file at this many MiB, keeping the one before. Default: ${DEFAULT-VALUE}")
    private int captureSize = 16;

    @Parameters(
            paramLabel = "PATH",
            description = "A node's file, or a folder of *.ini files. Default: the bundled lab.")
    private List<Path> paths = List.of();

    private final Semaphore signalled = new Semaphore(0);
    private volatile boolean stopping;

    @Override
    public Integer call() throws InvalidConfig, StartupFailure, IOException {
        if (captureSize < 1 || captureSize > MAX_CAPTURE_SIZE) {
            throw new ParameterException(spec.commandLine(), "--capture-size runs from 1 to " + MAX_CAPTURE_SIZE);
        }
        Deployment deployment = Deployment.read(paths.isEmpty() ? List.of(Home.lab()) : paths);
        Signals.on("HUP", signalled::release);
        Signals.onStop(() -> {
            stopping = true;
            signalled.release();
        });
        if (captureDir == null) {
            run(deployment, node -> Tap.OFF);
        } else {
            try (Capture capture = Capture.open(captureDir, (long) captureSize << 20)) {
                run(deployment, capture::tapFor);
            }
        }
        return ExitCode.OK;
    }

    private void run(Deployment deployment, Function<String, Tap> taps) throws StartupFailure, IOException {
        try (Nodes nodes = Nodes.start(deployment.nodes(), stateDir, taps)) {
            announce(nodes.list());
            while (awaitReload()) {
                nodes.reload();
            }
        }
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
            out.println(Files.readString(Home.lab().resolve("try-these.txt"))
                    .replace("@SIGNALBOX@", Home.launcher())
                    .replace("@MIBDIRS@", Home.mibPath()));
        }
        if (captureDir != null) {
            out.println("capturing to " + captureDir);
        }
        out.printf("ready: %d %s, state in %s%n", nodes.size(), nodes.size() == 1 ? "node" : "nodes", stateDir);
        out.flush();
    }
}
