package dev.signalbox.cli.cmip;

import dev.signalbox.cmip.notation.Labels;
import dev.signalbox.cmip.notation.ModificationText;
import dev.signalbox.cmip.protocol.Modification;
import dev.signalbox.cmip.protocol.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code signalbox cmip set}. */
@Command(name = "set", header = "Change attributes (M-SET).")
final class SetCommand extends ChangingCommand {
    @Parameters(
            index = "1..*",
            paramLabel = "ATTRIBUTE=VALUE",
            description = "With += or -=, adds values to a set or removes them.")
    List<String> assignments = new ArrayList<>();

    @Option(names = "--default", paramLabel = "ATTRIBUTE", description = "Sets an attribute to its default.")
    List<String> defaults = new ArrayList<>();

    @Override
    Job plan() {
        List<Modification> modifications = Stream.concat(
                        defaults.stream()
                                .map(label -> Labels.identifier(label, "an attribute"))
                                .map(id -> new Modification(Modification.SET_TO_DEFAULT, id, null)),
                        assignments.stream().map(ModificationText::parse))
                .toList();
        if (modifications.isEmpty()) {
            throw new IllegalArgumentException("give at least one ATTRIBUTE=VALUE or --default");
        }
        return change("set", selection -> new Request.Modify(selection, modifications));
    }
}
