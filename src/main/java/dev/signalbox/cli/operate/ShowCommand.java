package dev.signalbox.cli.operate;

import dev.signalbox.cli.CommandFailure;
import dev.signalbox.cli.OptionType;
import dev.signalbox.cli.output.Json;
import dev.signalbox.cli.output.TextTable;
import dev.signalbox.cli.remote.AgentOptions;
import dev.signalbox.cli.remote.Session;
import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "show",
        header = "List a node's neighbours, routes, aircraft, calls, filters or links.",
        footerHeading = "%nExamples:%n",
        footer = {"  signalbox show calls switch-a", "  signalbox show routes udp:127.0.0.1:16161 --json"})
public final class ShowCommand implements Callable<Integer> {
    private static final ValueType<Listing> LISTING = Values.choice(Listing.class);

    static final class ListingType extends OptionType<Listing> {
        ListingType() {
            super(new ValueType<>(word -> LISTING.parse(word.replace("neighbour", "neighbor")), LISTING::print));
        }
    }

    static final class Listings implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(Listing.values()).map(LISTING::print).iterator();
        }
    }

    static final class LimitType extends OptionType<Integer> {
        LimitType() {
            super(Values.integer(1, 1_000_000_000));
        }
    }

    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "WHAT",
            converter = ListingType.class,
            completionCandidates = Listings.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private Listing listing;

    @Parameters(
            index = "1",
            paramLabel = "NODE",
            completionCandidates = AgentOptions.LabNodes.class,
            description = AgentOptions.NODE)
    private String node;

    @Option(names = "--json", description = "Print a JSON array in place of a table.")
    private boolean json;

    @Option(names = "--wide", description = "Add each route's next hop and path to the table. JSON always has them.")
    private boolean wide;

    @Option(
            names = "--limit",
            paramLabel = "N",
            converter = LimitType.class,
            description = "The most rows. Default: 10000")
    private int limit = 10_000;

    @Mixin
    private AgentOptions agent;

    @Override
    public Integer call() throws CommandFailure, InvalidConfig {
        List<Map<String, @Nullable Object>> rows;
        try (Session session = agent.reading(node)) {
            rows = listing.read(session, limit + 1);
        }
        PrintWriter out = spec.commandLine().getOut();
        List<Map<String, @Nullable Object>> shown = rows.subList(0, Math.min(limit, rows.size()));
        if (json) {
            try (var array = new Json.Array(out)) {
                shown.forEach(array::add);
            }
        } else if (shown.isEmpty()) {
            out.println(node + " has no " + LISTING.print(listing));
        } else {
            if (!wide) {
                shown.forEach(row -> row.keySet().removeAll(listing.wideFields()));
            }
            var table = new TextTable()
                    .row(shown.get(0).keySet().stream()
                            .map(ShowCommand::heading)
                            .toList());
            shown.forEach(row ->
                    table.row(row.values().stream().map(ShowCommand::cell).toList()));
            table.print(out);
        }
        if (rows.size() > limit) {
            spec.commandLine().getErr().println("signalbox: there are more than these " + limit + "; raise --limit");
        }
        return ExitCode.OK;
    }

    static String cell(@Nullable Object value) {
        if (value instanceof Boolean truth) {
            return Values.YES_NO.print(truth);
        }
        String text = value instanceof Collection<?> items
                ? items.stream().map(String::valueOf).collect(Collectors.joining(","))
                : String.valueOf(value);
        return value == null || text.isEmpty() ? "-" : text;
    }

    private static String heading(String field) {
        return field.replaceAll("[A-Z]", "-$0").toUpperCase(Locale.ROOT);
    }
}
