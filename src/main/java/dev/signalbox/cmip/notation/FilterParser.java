package dev.signalbox.cmip.notation;

import dev.signalbox.cmip.protocol.Filter;
import dev.signalbox.cmip.protocol.Filter.Relation;
import dev.signalbox.cmip.schema.Attribute;
import dev.signalbox.cmip.schema.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Reads a filter such as {@code state = established and not (updatesIn < 5 or bisNet = 47002741*)}. People put the
 * attribute on the left and CMIP puts the value there, so each relation turns into its converse.
 */
public final class FilterParser {
    private static final int MAX_NESTING = 200;

    private final Tokens in;
    private int nesting;

    private FilterParser(String text) {
        in = new Tokens(text);
    }

    /** @throws IllegalArgumentException saying what was expected */
    public static Filter parse(String text) {
        var parser = new FilterParser(text);
        Filter filter = parser.disjunction();
        parser.in.expectEnd();
        return filter;
    }

    private Filter disjunction() {
        return joined("or", () -> joined("and", this::factor, Filter.And::new), Filter.Or::new);
    }

    private Filter joined(String keyword, Supplier<Filter> term, Function<List<Filter>, Filter> join) {
        List<Filter> terms = new ArrayList<>(List.of(term.get()));
        while (in.take(keyword)) {
            terms.add(term.get());
        }
        return terms.size() == 1 ? terms.get(0) : join.apply(List.copyOf(terms));
    }

    private Filter factor() {
        if (++nesting > MAX_NESTING) {
            throw new IllegalArgumentException("the filter is nested more than " + MAX_NESTING + " deep");
        }
        Filter filter;
        if (in.take("not")) {
            filter = new Filter.Not(factor());
        } else if (in.take("(")) {
            filter = disjunction();
            in.expect(")");
        } else if (in.take("true")) {
            filter = Filter.ALL;
        } else if (in.take("false")) {
            filter = new Filter.Or(List.of());
        } else if (in.take("present")) {
            in.expect("(");
            filter = new Filter.Present(Labels.identifier(in.word("an attribute"), "an attribute"));
            in.expect(")");
        } else {
            filter = item(Labels.require(in.word("an attribute"), Attribute.class, "an attribute"));
        }
        nesting--;
        return filter;
    }

    private Filter item(Attribute attribute) {
        if (in.take("=") || in.take("==")) {
            return equality(attribute);
        }
        if (in.take("!=")) {
            return new Filter.And(List.of(new Filter.Present(attribute.id()), new Filter.Not(equality(attribute))));
        }
        if (in.take(">")) {
            return strictly(comparison(Relation.LESS_OR_EQUAL, attribute));
        }
        if (in.take("<")) {
            return strictly(comparison(Relation.GREATER_OR_EQUAL, attribute));
        }
        for (Relation relation : Relation.values()) {
            if (in.take(FilterText.operator(relation))) {
                return comparison(relation, attribute);
            }
        }
        throw in.expected("=, !=, <, <=, >, >=, contains, within or intersects");
    }

    private Filter equality(Attribute attribute) {
        if (!in.seesPattern()) {
            return comparison(Relation.EQUALITY, attribute);
        }
        if (!(attribute.syntax() instanceof Syntax.Simple simple)
                || !simple.matching().contains(Syntax.Matching.SUBSTRINGS)) {
            throw new IllegalArgumentException(attribute.label() + " cannot be matched with '*'");
        }
        List<String> pieces = List.of(in.word("a pattern").split("\\*", -1));
        String start = pieces.get(0);
        String end = pieces.get(pieces.size() - 1);
        return new Filter.Substrings(
                attribute.id(),
                start.isEmpty() ? null : ValueParser.simple(simple, start),
                pieces.subList(1, pieces.size() - 1).stream()
                        .map(piece -> ValueParser.simple(simple, piece))
                        .toList(),
                end.isEmpty() && (!start.isEmpty() || pieces.size() > 2) ? null : ValueParser.simple(simple, end));
    }

    private Filter.Comparison comparison(Relation relation, Attribute attribute) {
        return new Filter.Comparison(relation, attribute.is(ValueParser.read(attribute.syntax(), in)));
    }

    private static Filter strictly(Filter.Comparison orEqual) {
        return new Filter.And(
                List.of(orEqual, new Filter.Not(new Filter.Comparison(Relation.EQUALITY, orEqual.asserted()))));
    }
}
