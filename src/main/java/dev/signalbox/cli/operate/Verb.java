package dev.signalbox.cli.operate;

import dev.signalbox.cli.CommandFailure;
import dev.signalbox.cli.output.TextTable;
import dev.signalbox.cli.remote.AgentOptions;
import dev.signalbox.cli.remote.Row;
import dev.signalbox.cli.remote.Session;
import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.config.ini.Suggestion;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command that changes one thing on a node and says what it did. */
abstract class Verb implements Callable<Integer> {
    private static final int MAX_SUGGESTED = 20;

    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "NODE",
            completionCandidates = AgentOptions.LabNodes.class,
            description = AgentOptions.NODE)
    private String node;

    @Mixin
    private AgentOptions agent;

    /** Makes the change, and gives it in words. */
    abstract String perform(Session session) throws CommandFailure;

    @Override
    public final Integer call() throws CommandFailure, InvalidConfig {
        try (Session session = agent.writing(node)) {
            spec.commandLine().getOut().println(TextTable.printable(session.node() + ": " + perform(session)));
        }
        return ExitCode.OK;
    }

    final ParameterException usage(String problem) {
        return new ParameterException(spec.commandLine(), problem);
    }

    /** The one row that has {@code wanted} in its name column, or that the user meant in some other way. */
    static Row find(Session session, String kind, String nameColumn, String wanted, Predicate<Row> alsoMeant)
            throws CommandFailure {
        List<Row> all = session.rows(nameColumn);
        List<Row> found = all.stream()
                .filter(alsoMeant.or(row -> row.is(nameColumn, wanted)))
                .toList();
        if (found.size() == 1) {
            return found.get(0);
        }
        List<String> names = all.stream()
                .map(row -> String.valueOf(row.get(nameColumn)))
                .filter(name -> !name.isEmpty())
                .limit(MAX_SUGGESTED)
                .toList();
        throw new CommandFailure(TextTable.printable(
                found.isEmpty()
                        ? session.node() + " has no " + kind + " " + wanted + Suggestion.forUnknown(wanted, names)
                        : session.node() + " has more than one " + kind + " " + wanted));
    }
}
