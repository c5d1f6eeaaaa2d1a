package dev.signalbox.cli.cmip;

import dev.signalbox.cli.output.Json;
import dev.signalbox.cli.output.TextTable;
import dev.signalbox.cmip.manager.Manager;
import dev.signalbox.cmip.notation.NameText;
import dev.signalbox.cmip.notation.ValueText;
import dev.signalbox.cmip.protocol.AttributeValue;
import dev.signalbox.cmip.protocol.CmipError;
import dev.signalbox.cmip.protocol.Identifier;
import dev.signalbox.cmip.protocol.Reply;
import dev.signalbox.cmip.protocol.Request;
import dev.signalbox.cmip.protocol.Subject;
import dev.signalbox.cmip.schema.Schema;
import dev.signalbox.cmip.schema.SystemDefinitions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Prints the replies to one operation: as a block for each object, as one table, or as JSON. Errors go to standard error. */
final class ReplyPrinter {
    private final ManagerCommand command;
    private final String asked;
    private final String done;
    private final boolean columns;
    private final Set<Identifier> headings = new LinkedHashSet<>();
    private final List<Map.Entry<String, Map<Identifier, String>>> rows = new ArrayList<>();
    private long count;
    private boolean failed;

    /**
     * @param asked the object as the user named it, for a reply that names none
     * @param done what to say of an object whose reply holds no attributes
     * @param columns whether to print a column for each attribute, leaving a gap where an object lacks it
     */
    ReplyPrinter(ManagerCommand command, String asked, String done, boolean columns) {
        this.command = command;
        this.asked = asked;
        this.done = done;
        this.columns = columns;
    }

    static String describe(Reply.Fault fault) {
        String about = fault.about() == null ? "" : " for " + Schema.label(fault.about());
        String detail = fault.detail() == null
                ? hint(fault.error())
                : ValueText.print(SystemDefinitions.REFUSAL_REASON.is(fault.detail()));
        return fault.error().label() + about + (detail.isEmpty() ? "" : " (" + detail + ")");
    }

    static Map<String, Object> toJson(@Nullable Subject subject, List<AttributeValue> attributes) {
        Map<String, Object> object = new LinkedHashMap<>();
        if (subject != null) {
            object.put("object", NameText.print(subject));
            object.put("class", Schema.label(subject.objectClass()));
            object.put("path", NameText.path(subject.name()));
        }
        Map<String, List<Object>> byLabel = new LinkedHashMap<>();
        attributes.forEach(each -> byLabel.computeIfAbsent(Schema.label(each.id()), label -> new ArrayList<>())
                .add(ValueText.display(each)));
        // A notification may repeat a parameter.
        Map<String, Object> values = new LinkedHashMap<>();
        byLabel.forEach((label, all) -> values.put(label, all.size() == 1 ? all.get(0) : all));
        object.put("attributes", values);
        return object;
    }

    /** Stops at {@code limit} replies. */
    void run(Manager manager, Request request, long limit) throws IOException {
        if (command.json) {
            try (var array = new Json.Array(command.out())) {
                run(manager, request, limit, reply -> array.add(toJson(reply)));
            }
        } else {
            run(manager, request, limit, columns ? this::keepRow : this::printBlock);
            printRows();
        }
    }

    long count() {
        return count;
    }

    int exitCode() {
        return failed ? ManagerCommand.FAILED : CommandLine.ExitCode.OK;
    }

    private void run(Manager manager, Request request, long limit, Consumer<Reply> print) throws IOException {
        manager.perform(request, limit, reply -> {
            print.accept(reply);
            faults(reply).forEach(fault -> command.complain(name(reply) + ": " + describe(fault)));
            failed |= !faults(reply).isEmpty();
            count++;
        });
    }

    private List<Reply.Fault> faults(Reply reply) {
        return reply.faults().stream()
                .filter(fault -> !columns || fault.error() != CmipError.NO_SUCH_ATTRIBUTE)
                .toList();
    }

    private Map<String, Object> toJson(Reply reply) {
        Map<String, Object> object = toJson(reply.subject(), reply.attributes());
        if (!faults(reply).isEmpty()) {
            object.put(
                    "errors",
                    faults(reply).stream().map(ReplyPrinter::faultToJson).toList());
        }
        return object;
    }

    private static Map<String, Object> faultToJson(Reply.Fault fault) {
        Map<String, Object> error = new LinkedHashMap<>();
        error.put("error", fault.error().label());
        if (fault.about() != null) {
            error.put("about", Schema.label(fault.about()));
        }
        error.put("message", describe(fault));
        return error;
    }

    private void printBlock(Reply reply) {
        if (!reply.attributes().isEmpty()) {
            command.out().println((count == 0 ? "" : "\n") + TextTable.printable(name(reply)));
            var block = new TextTable();
            reply.attributes().forEach(each -> block.row("", Schema.label(each.id()), ValueText.print(each)));
            block.print(command.out());
        } else if (reply.faults().isEmpty()) {
            new TextTable().row(name(reply), done).print(command.out());
        }
    }

    private void keepRow(Reply reply) {
        Map<Identifier, String> cells = new LinkedHashMap<>();
        reply.attributes().forEach(each -> cells.put(each.id(), ValueText.print(each)));
        headings.addAll(cells.keySet());
        if (reply.subject() != null) {
            rows.add(Map.entry(name(reply), cells));
        }
    }

    private void printRows() {
        if (!rows.isEmpty()) {
            var table = new TextTable().row(cells("object", Schema::label));
            rows.forEach(row ->
                    table.row(cells(row.getKey(), id -> row.getValue().getOrDefault(id, "-"))));
            table.print(command.out());
        }
    }

    private List<String> cells(String first, Function<Identifier, String> cell) {
        return Stream.concat(Stream.of(first), headings.stream().map(cell)).toList();
    }

    private String name(Reply reply) {
        return reply.subject() == null ? asked : NameText.print(reply.subject());
    }

    private static String hint(CmipError error) {
        return switch (error) {
            case ACCESS_DENIED -> "the password is read-only, or the class does not allow it";
            case INVALID_OPERATION -> "it is read-only, or cannot be changed in that way";
            case INVALID_FILTER -> "an attribute cannot be compared in that way";
            case COMPLEXITY_LIMITATION -> "the request is past one of the agent's limits";
            default -> "";
        };
    }
}
