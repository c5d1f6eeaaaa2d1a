package dev.signalbox.cli.cmip;

import dev.signalbox.cmip.notation.Labels;
import dev.signalbox.cmip.protocol.Identifier;
import dev.signalbox.cmip.protocol.Request;
import dev.signalbox.cmip.protocol.Selection;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code signalbox cmip get}. */
@Command(name = "get", header = "Read attributes (M-GET).")
final class GetCommand extends SelectingCommand {
    @Parameters(
            index = "1..*",
            paramLabel = "ATTRIBUTE",
            description = "Attributes or groups (counters, stateinfo, bistimer). Default: all.")
    List<String> attributes = new ArrayList<>();

    @Option(names = "--limit", paramLabel = "N", description = "Cancels the get after N objects.")
    long limit = Long.MAX_VALUE;

    @Override
    Job plan() {
        if (limit < 1) {
            throw new IllegalArgumentException("--limit is at least 1");
        }
        Selector selector = selector(false);
        List<Identifier> wanted = attributes.stream()
                .map(label -> Labels.identifier(label, "an attribute"))
                .toList();
        return manager -> {
            Selection selection = selector.select(manager);
            var printer = new ReplyPrinter(this, object, "", selection.isScoped() && !wanted.isEmpty());
            printer.run(manager, new Request.Get(selection, wanted.isEmpty() ? null : wanted), limit);
            if (printer.count() == 0 && !json) {
                tell("no object was selected");
            }
            return printer.exitCode();
        };
    }
}
