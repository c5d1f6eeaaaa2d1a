package dev.signalbox.cli.operate;

import dev.signalbox.cli.CommandFailure;
import dev.signalbox.cli.output.TextTable;
import dev.signalbox.cli.remote.AgentOptions;
import dev.signalbox.cli.remote.Row;
import dev.signalbox.cli.remote.Session;
import dev.signalbox.config.ini.InvalidConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "health",
        header = "Check a node, as a Nagios plugin.",
        description =
                "Exits 0 if all is well; 1 if a link is down or calls are recovering; 2 if a started neighbour or a"
                        + " soft PVC is down, or the node is silent; 3 if it could not check.",
        exitCodeOnInvalidInput = 3,
        exitCodeOnExecutionException = 3,
        footerHeading = "%nExample:%n",
        footer = "  signalbox health ground-1")
public final class HealthCommand implements Callable<Integer> {
    private enum Verdict {
        OK(0),
        WARNING(1),
        CRITICAL(2),
        UNKNOWN(3);

        private final int exitCode;

        Verdict(int exitCode) {
            this.exitCode = exitCode;
        }
    }

    private static final int MAX_NAMED = 5;

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "NODE",
            completionCandidates = AgentOptions.LabNodes.class,
            description = AgentOptions.NODE)
    private String node;

    @Mixin
    private AgentOptions agent;

    private Verdict verdict = Verdict.OK;
    private final List<String> problems = new ArrayList<>();
    private final List<String> performance = new ArrayList<>();

    @Override
    public Integer call() {
        try (Session session = agent.reading(node)) {
            checkCounts(session);
            checkNeighbors(session);
            checkLinks(session);
        } catch (Session.Timeout silence) {
            report(Verdict.CRITICAL, String.valueOf(silence.getMessage()));
        } catch (CommandFailure | InvalidConfig | ParameterException failure) {
            // A monitoring system shows only the first line of standard output.
            report(Verdict.UNKNOWN, String.valueOf(failure.getMessage()).replace("\n", "; "));
        }
        // A bar would start the performance data early.
        String summary = (problems.isEmpty() ? node + " is healthy" : String.join("; ", problems)).replace('|', '/');
        String data = performance.isEmpty() ? "" : " | " + String.join(" ", performance);
        spec.commandLine().getOut().println("SIGNALBOX " + verdict + " - " + TextTable.printable(summary) + data);
        return verdict.exitCode;
    }

    private void checkCounts(Session session) throws CommandFailure {
        Row counts = session.scalars(
                "sysUpTime",
                "sbAtmCalls",
                "sbAtmCallsRecovering",
                "sbAtmSoftPvcs",
                "sbAtmSoftPvcsConnected",
                "sbAtmHardReroutes",
                "sbAtmCallsLost",
                "idrpDestinations",
                "sbAtnInContact",
                "ifNumber");
        if (counts.get("ifNumber") == null) {
            throw new CommandFailure("the view of this community or user hides what there is to check");
        }
        performance.add("uptime=" + counts.number("sysUpTime") / 100 + "s");
        measure(counts, "sbAtmCalls", "calls=%d");
        measure(counts, "sbAtmSoftPvcsConnected", "soft_pvcs_up=%d;;;0;" + counts.number("sbAtmSoftPvcs"));
        measure(counts, "sbAtmHardReroutes", "hard_reroutes=%dc");
        measure(counts, "sbAtmCallsLost", "calls_lost=%dc");
        measure(counts, "idrpDestinations", "destinations=%d");
        measure(counts, "sbAtnInContact", "aircraft=%d");
        long down = counts.number("sbAtmSoftPvcs") - counts.number("sbAtmSoftPvcsConnected");
        if (down > 0) {
            report(Verdict.CRITICAL, "soft PVCs down: " + down);
        }
        if (counts.number("sbAtmCallsRecovering") > 0) {
            report(Verdict.WARNING, "calls recovering: " + counts.number("sbAtmCallsRecovering"));
        }
    }

    /** Aircraft come and go by nature, so only configured neighbours count. */
    private void checkNeighbors(Session session) throws CommandFailure {
        List<Row> expected =
                session.rows("idrpAdjBisName", "idrpAdjBisState", "idrpAdjBisStarted", "idrpAdjBisDynamic").stream()
                        .filter(row -> row.is("idrpAdjBisStarted", true) && row.is("idrpAdjBisDynamic", false))
                        .toList();
        check(
                "neighbors",
                expected,
                row -> row.is("idrpAdjBisState", "established"),
                "idrpAdjBisName",
                Verdict.CRITICAL);
    }

    private void checkLinks(Session session) throws CommandFailure {
        List<Row> expected = session.rows("ifName", "ifAdminStatus", "ifOperStatus").stream()
                .filter(row -> row.is("ifAdminStatus", "up"))
                .toList();
        check("links", expected, row -> row.is("ifOperStatus", "up"), "ifName", Verdict.WARNING);
    }

    private void check(String kind, List<Row> expected, Predicate<Row> up, String nameColumn, Verdict ifDown) {
        if (expected.isEmpty()) {
            return;
        }
        List<Row> down = expected.stream().filter(up.negate()).toList();
        performance.add(kind + "_up=" + (expected.size() - down.size()) + ";;;0;" + expected.size());
        if (!down.isEmpty()) {
            String named = down.stream()
                    .limit(MAX_NAMED)
                    .map(row -> ShowCommand.cell(row.get(nameColumn)))
                    .collect(Collectors.joining(", "));
            report(ifDown, kind + " down: " + named + (down.size() > MAX_NAMED ? ", ..." : ""));
        }
    }

    private void measure(Row counts, String object, String format) {
        if (counts.get(object) != null) {
            performance.add(format.replace("%d", String.valueOf(counts.number(object))));
        }
    }

    private void report(Verdict level, String problem) {
        verdict = level.exitCode > verdict.exitCode ? level : verdict;
        problems.add(problem);
    }
}
