package dev.signalbox.cli.cmip;

import dev.signalbox.cli.output.Json;
import dev.signalbox.cli.output.TextTable;
import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.events.Notification;
import dev.signalbox.cmip.notation.FilterParser;
import dev.signalbox.cmip.notation.Labels;
import dev.signalbox.cmip.notation.NameText;
import dev.signalbox.cmip.notation.ValueText;
import dev.signalbox.cmip.protocol.AttributeValue;
import dev.signalbox.cmip.protocol.EventReport;
import dev.signalbox.cmip.protocol.Filter;
import dev.signalbox.cmip.protocol.Identifier;
import dev.signalbox.cmip.protocol.Name;
import dev.signalbox.cmip.protocol.Reply;
import dev.signalbox.cmip.protocol.Request;
import dev.signalbox.cmip.schema.Attribute;
import dev.signalbox.cmip.schema.Schema;
import dev.signalbox.cmip.schema.SystemDefinitions;
import dev.signalbox.cmip.schema.Term;
import dev.signalbox.wire.MalformedPdu;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code signalbox cmip watch}. */
@Command(name = "watch", header = "Subscribe with a discriminator of its own, and print each event report on a line.")
final class WatchCommand extends ManagerCommand {
    private static final List<Attribute> NAMING_THE_EVENT =
            List.of(SystemDefinitions.SPECIFIC_PROBLEMS, SystemDefinitions.INFORMATION_TYPE);

    @Option(
            names = {"-e", "--event"},
            paramLabel = "EVENT",
            split = ",",
            description = "Only these, such as fSMStateChange, packetBomb, communicationsAlarm or objectCreation.")
    List<String> events = new ArrayList<>();

    @Option(
            names = {"-f", "--filter"},
            paramLabel = "FILTER",
            description = "Tests the report's fields and parameters, such as 'notificationState = established'.")
    @Nullable
    String filter;

    @Option(names = "--confirmed", description = "Asks for reports that are confirmed.")
    boolean confirmed;

    @Option(
            names = "--title",
            paramLabel = "OID",
            description = "Creates no discriminator, and takes what stored ones send to this AE title.")
    @Nullable
    String title;

    @Option(names = "--count", paramLabel = "N", description = "Ends after N reports.")
    long count = Long.MAX_VALUE;

    @Override
    @Nullable
    Ber title() {
        return title == null
                ? null
                : Labels.identifier(title, "an object identifier").encodePlain();
    }

    @Override
    Job plan() {
        if (title != null && (filter != null || confirmed || !events.isEmpty())) {
            throw new IllegalArgumentException("with --title, the stored discriminators decide what is sent");
        }
        var subscription = new Request.Create(
                SystemDefinitions.DISCRIMINATOR.id(),
                null,
                Name.ROOT.encode(),
                null,
                List.of(
                        SystemDefinitions.DISCRIMINATOR_CONSTRUCT.is(construct().encode()),
                        SystemDefinitions.CONFIRMED_MODE.is(Ber.bool(confirmed))));
        return manager -> {
            List<Reply> replies = title == null ? manager.perform(subscription) : List.of();
            List<Reply.Fault> faults =
                    replies.stream().flatMap(reply -> reply.faults().stream()).toList();
            faults.forEach(fault -> complain("cannot subscribe: " + ReplyPrinter.describe(fault)));
            if (!faults.isEmpty()) {
                return FAILED;
            }
            tell("watching " + agent);
            for (long seen = 0; seen < count && !out().checkError(); seen++) {
                print(manager.nextEvent());
            }
            return CommandLine.ExitCode.OK;
        };
    }

    private Filter construct() {
        List<Filter> terms = new ArrayList<>();
        if (!events.isEmpty()) {
            terms.add(new Filter.Or(events.stream().map(WatchCommand::isEvent).toList()));
        }
        if (filter != null) {
            terms.add(FilterParser.parse(filter));
        }
        return terms.size() == 1 ? terms.get(0) : new Filter.And(terms);
    }

    /** The name may be a notification's, an alarm's specific problem, or a type of information. */
    private static Filter isEvent(String name) {
        Identifier id = Labels.require(name, Term.class, "an event").id();
        return FilterParser.parse(
                "eventType = %1$s or specificProblems contains %1$s or informationType = %1$s".formatted(id));
    }

    private void print(EventReport report) throws IOException {
        List<AttributeValue> fields;
        try {
            fields = new ArrayList<>(Notification.fieldsOf(report));
        } catch (MalformedPdu e) {
            throw new IOException("an event report cannot be read: " + e.getMessage(), e);
        }
        String event = Schema.label(report.type());
        if (!fields.isEmpty()
                && NAMING_THE_EVENT.stream()
                        .anyMatch(naming -> naming.id().equals(fields.get(0).id()))) {
            event = ValueText.print(fields.remove(0)).replaceAll("[{}]", "");
        }
        if (json) {
            Map<String, Object> line = new LinkedHashMap<>();
            line.put("time", report.isoTime());
            line.put("event", event);
            line.put("type", Schema.label(report.type()));
            line.putAll(ReplyPrinter.toJson(report.subject(), fields));
            out().println(Json.of(line));
        } else {
            String details = fields.stream().map(ValueText::printPair).collect(Collectors.joining(" "));
            new TextTable()
                    .row(report.isoTime(), NameText.print(report.subject()), event, details)
                    .print(out());
        }
        out().flush();
    }
}
