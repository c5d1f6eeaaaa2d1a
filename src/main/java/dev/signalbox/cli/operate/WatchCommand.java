package dev.signalbox.cli.operate;

import dev.signalbox.cli.CommandFailure;
import dev.signalbox.cli.Signals;
import dev.signalbox.cli.operate.LogFollower.News;
import dev.signalbox.cli.output.TextTable;
import dev.signalbox.cli.remote.AgentOptions;
import dev.signalbox.cli.remote.MibNames;
import dev.signalbox.cli.remote.Session;
import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.config.snmp.Rights;
import dev.signalbox.manage.wording.Words;
import java.io.PrintWriter;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "watch",
        header = "Print nodes' notifications in plain words, until stopped.",
        description = "It reads their notification logs, so they need no [receiver] for it.",
        footerHeading = "%nExamples:%n",
        footer = {"  signalbox watch", "  signalbox watch switch-a switch-b --history 10"})
public final class WatchCommand implements Callable<Integer> {
    private static final long POLL_MILLIS = 500;

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "NODE",
            completionCandidates = AgentOptions.LabNodes.class,
            description = AgentOptions.NODE + " Default: the whole lab.")
    private List<String> nodes = List.of();

    @Option(names = "--history", paramLabel = "N", description = "Start with each node's last N notifications.")
    private int history;

    @Mixin
    private AgentOptions agent;

    private final Set<LogFollower> silent = new HashSet<>();

    @Override
    public Integer call() throws CommandFailure, InvalidConfig, InterruptedException {
        var stop = new CountDownLatch(1);
        Signals.onStop(stop::countDown);
        MibNames names = MibNames.load();
        List<Session> sessions = new ArrayList<>();
        try {
            List<LogFollower> followers = new ArrayList<>();
            for (String node : nodes.isEmpty() ? AgentOptions.labNodes() : nodes) {
                Session session = agent.open(node, Rights.Level.READ, names);
                sessions.add(session);
                followers.add(new LogFollower(session, Math.max(0, history)));
            }
            spec.commandLine().getErr().println("watching " + Words.count(followers.size(), "node") + "; Ctrl-C stops");
            do {
                for (int i = 0; i < followers.size() && stop.getCount() > 0; i++) {
                    poll(followers.get(i));
                }
            } while (!spec.commandLine().getOut().checkError() && !stop.await(POLL_MILLIS, TimeUnit.MILLISECONDS));
        } finally {
            sessions.forEach(Session::close);
        }
        return ExitCode.OK;
    }

    private void poll(LogFollower follower) {
        try {
            follower.news().forEach(news -> print(follower, news));
            silent.remove(follower);
        } catch (CommandFailure failure) {
            if (silent.add(follower)) {
                print(follower, new News(Instant.now(), "(" + failure.getMessage() + ")"));
            }
        }
    }

    private void print(LogFollower follower, News news) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(TextTable.printable(
                "%tT  %-12s  %s".formatted(news.time().atZone(ZoneId.systemDefault()), follower.node(), news.text())));
    }
}
