package dev.signalbox.cli.cmip;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.manager.Target;
import dev.signalbox.cmip.notation.ValueParser;
import dev.signalbox.cmip.protocol.AttributeValue;
import dev.signalbox.cmip.protocol.Filter;
import dev.signalbox.cmip.protocol.Scope;
import dev.signalbox.cmip.schema.SystemDefinitions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code signalbox cmip create}. */
@Command(name = "create", header = "Create an adjacency or a discriminator (M-CREATE).")
final class CreateCommand extends ManagerCommand {
    @Parameters(
            index = "0",
            paramLabel = "OBJECT",
            description = "adjacentBIS=NET, or eventForwardingDiscriminator with or without =ID.")
    String object;

    @Parameters(index = "1..*", paramLabel = "ATTRIBUTE=VALUE", description = "Initial values.")
    List<String> assignments = new ArrayList<>();

    @Option(names = "--like", paramLabel = "OBJECT", description = "Starts from the settings of this object.")
    @Nullable
    String like;

    @Override
    Job plan() {
        Target target = Target.parse(object);
        Target model = like == null ? null : Target.parse(like);
        if (target.type() == null || (model != null && model.isWholeClass())) {
            throw new IllegalArgumentException("name the object as CLASS=VALUE");
        }
        List<AttributeValue> values =
                assignments.stream().map(ValueParser::parsePair).toList();
        if (SystemDefinitions.DISCRIMINATOR.equals(target.type())
                && model == null
                && values.stream().noneMatch(value -> value.id().equals(SystemDefinitions.DESTINATION.id()))) {
            throw new IllegalArgumentException(
                    "a discriminator without a destination would end with this command; give destination=TITLE, or use watch");
        }
        return manager -> {
            Ber reference = model == null
                    ? null
                    : model.select(manager, Scope.BASE, Filter.ALL, false).instance();
            var printer = new ReplyPrinter(this, object, "created", false);
            printer.run(manager, target.create(manager, reference, values), Long.MAX_VALUE);
            return printer.exitCode();
        };
    }
}
