package dev.signalbox.cmip.notation;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.protocol.AttributeValue;
import dev.signalbox.cmip.protocol.Filter;
import dev.signalbox.cmip.schema.Schema;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a filter as {@link FilterParser} reads it. */
public final class FilterText {
    private FilterText() {}

    public static String print(Filter filter) {
        if (filter instanceof Filter.And and) {
            return joined(and.terms(), " and ", "true");
        }
        if (filter instanceof Filter.Or or) {
            return joined(or.terms(), " or ", "false");
        }
        if (filter instanceof Filter.Not not) {
            return "not " + operand(not.term());
        }
        if (filter instanceof Filter.Present present) {
            return "present(" + Schema.label(present.attribute()) + ")";
        }
        if (filter instanceof Filter.Substrings pieces) {
            var pattern = new StringJoiner("*").add(piece(pieces, pieces.start()));
            pieces.middle().forEach(middle -> pattern.add(piece(pieces, middle)));
            return Schema.label(pieces.attribute()) + " = " + pattern.add(piece(pieces, pieces.end()));
        }
        var item = (Filter.Comparison) filter;
        return Schema.label(item.asserted().id()) + " " + operator(item.relation()) + " "
                + ValueText.line(ValueText.display(item.asserted()));
    }

    /** With the attribute on the left. */
    static String operator(Filter.Relation relation) {
        return switch (relation) {
            case EQUALITY -> "=";
            case GREATER_OR_EQUAL -> "<=";
            case LESS_OR_EQUAL -> ">=";
            case SUBSET_OF -> "contains";
            case SUPERSET_OF -> "within";
            case INTERSECTS -> "intersects";
        };
    }

    private static String piece(Filter.Substrings item, @Nullable Ber piece) {
        return piece == null ? "" : ValueText.print(new AttributeValue(item.attribute(), piece));
    }

    private static String joined(List<Filter> terms, String keyword, String ifNone) {
        return terms.isEmpty()
                ? ifNone
                : terms.stream().map(FilterText::operand).collect(Collectors.joining(keyword));
    }

    private static String operand(Filter term) {
        return term instanceof Filter.And || term instanceof Filter.Or ? "(" + print(term) + ")" : print(term);
    }
}
