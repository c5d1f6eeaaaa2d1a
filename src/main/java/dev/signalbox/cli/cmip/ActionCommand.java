package dev.signalbox.cli.cmip;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.notation.Labels;
import dev.signalbox.cmip.notation.ValueParser;
import dev.signalbox.cmip.protocol.AttributeValue;
import dev.signalbox.cmip.protocol.Identifier;
import dev.signalbox.cmip.protocol.ParameterSets;
import dev.signalbox.cmip.protocol.Request;
import dev.signalbox.cmip.schema.Attribute;
import dev.signalbox.cmip.schema.IdrpDefinitions;
import dev.signalbox.cmip.schema.Schema;
import dev.signalbox.cmip.schema.SystemDefinitions;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code signalbox cmip action}. */
@Command(name = "action", header = "Start or stop adjacencies (M-ACTION).")
final class ActionCommand extends ChangingCommand {
    @Parameters(index = "1", paramLabel = "ACTION", description = "startevent, stopevent, activate or deactivate.")
    String action;

    @Parameters(
            index = "2",
            arity = "0..1",
            paramLabel = "NET",
            description = "The remote BIS, when the object is idrpConfig.")
    @Nullable
    String net;

    @Override
    Job plan() {
        Identifier type = Labels.identifier(action, "an action");
        Attribute remote = IdrpDefinitions.REMOTE_BIS_NET;
        List<AttributeValue> parameters = net == null ? List.of() : List.of(remote.is(ValueParser.parse(remote, net)));
        boolean generic =
                type.equals(SystemDefinitions.ACTIVATE.id()) || type.equals(SystemDefinitions.DEACTIVATE.id());
        Ber information = generic ? ParameterSets.extensions(parameters) : ParameterSets.plain(parameters);
        return change(Schema.label(type) + " done", selection -> new Request.Action(selection, type, information));
    }
}
