package dev.signalbox.cmip.model;

import static java.util.Objects.requireNonNull;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.protocol.Filter;
import dev.signalbox.cmip.protocol.Identifier;
import dev.signalbox.cmip.schema.Attribute;
import dev.signalbox.cmip.schema.Schema;
import dev.signalbox.cmip.schema.Syntax.Matching;
import dev.signalbox.cmip.schema.Timers;
import dev.signalbox.wire.MalformedPdu;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A filter that has been checked against the syntaxes of its attributes, ready to test many objects. */
public final class Criterion {
    public static final Criterion ALL = new Criterion(Filter.ALL, candidate -> true);

    private final Filter filter;
    private final Test test;

    @FunctionalInterface
    private interface Test {
        boolean holds(Candidate candidate) throws MalformedPdu;
    }

    private Criterion(Filter filter, Test test) {
        this.filter = filter;
        this.test = test;
    }

    /** @throws MalformedPdu if it asserts a value of the wrong type, or a rule that the attribute does not have */
    public static Criterion of(Filter filter) throws MalformedPdu {
        return new Criterion(filter, compile(filter));
    }

    public Filter filter() {
        return filter;
    }

    public boolean passes(Attributes attributes) {
        try {
            return test.holds(new Candidate(attributes));
        } catch (MalformedPdu e) {
            throw new IllegalStateException("a served value breaks its own syntax", e);
        }
    }

    private static Test compile(Filter filter) throws MalformedPdu {
        if (filter instanceof Filter.And and) {
            return until(false, and.terms());
        }
        if (filter instanceof Filter.Or or) {
            return until(true, or.terms());
        }
        if (filter instanceof Filter.Not not) {
            Test term = compile(not.term());
            return candidate -> !term.holds(candidate);
        }
        if (filter instanceof Filter.Present present) {
            Attribute known = Schema.find(present.attribute(), Attribute.class).orElse(null);
            return candidate -> known != null && candidate.has(known);
        }
        Identifier id = filter instanceof Filter.Substrings pieces
                ? pieces.attribute()
                : ((Filter.Comparison) filter).asserted().id();
        Attribute attribute = Schema.find(id, Attribute.class).orElse(null);
        if (attribute == null) {
            return candidate -> false;
        }
        Test item = filter instanceof Filter.Substrings pieces
                ? substrings(attribute, pieces)
                : comparison(attribute, (Filter.Comparison) filter);
        return candidate -> candidate.has(attribute) && item.holds(candidate);
    }

    /** Gives {@code decisive} as soon as a term does, and the opposite if none does. */
    private static Test until(boolean decisive, List<Filter> terms) throws MalformedPdu {
        List<Test> tests = new ArrayList<>();
        for (Filter term : terms) {
            tests.add(compile(term));
        }
        return candidate -> {
            for (Test each : tests) {
                if (each.holds(candidate) == decisive) {
                    return decisive;
                }
            }
            return !decisive;
        };
    }

    private static Test comparison(Attribute attribute, Filter.Comparison item) throws MalformedPdu {
        require(
                attribute,
                switch (item.relation()) {
                    case EQUALITY -> Matching.EQUALITY;
                    case GREATER_OR_EQUAL, LESS_OR_EQUAL -> Matching.ORDERING;
                    case SUBSET_OF, SUPERSET_OF -> Matching.SET_COMPARISON;
                    case INTERSECTS -> Matching.SET_INTERSECTION;
                });
        Ber asserted = attribute.syntax().canonical(item.asserted().value());
        Set<Ber> members = asserted.tag() == Ber.SET ? Set.copyOf(asserted.members()) : Set.of();
        return switch (item.relation()) {
            case EQUALITY -> candidate -> asserted.equals(candidate.value(attribute));
            case GREATER_OR_EQUAL -> candidate -> compare(asserted, candidate.value(attribute)) >= 0;
            case LESS_OR_EQUAL -> candidate -> compare(asserted, candidate.value(attribute)) <= 0;
            case SUBSET_OF -> candidate -> candidate.members(attribute).containsAll(members);
            case SUPERSET_OF -> candidate -> members.containsAll(candidate.members(attribute));
            case INTERSECTS -> candidate -> !Collections.disjoint(candidate.members(attribute), members);
        };
    }

    private static int compare(Ber left, Ber right) throws MalformedPdu {
        return left.tag() == Ber.SEQUENCE
                ? Timers.seconds(left).compareTo(Timers.seconds(right))
                : Long.compare(left.asLong(), right.asLong());
    }

    private static Test substrings(Attribute attribute, Filter.Substrings item) throws MalformedPdu {
        require(attribute, Matching.SUBSTRINGS);
        String start = item.start() == null ? "" : characters(attribute.syntax().canonical(item.start()));
        String end = item.end() == null ? "" : characters(attribute.syntax().canonical(item.end()));
        List<String> middle = new ArrayList<>();
        for (Ber piece : item.middle()) {
            middle.add(characters(attribute.syntax().canonical(piece)));
        }
        return candidate -> {
            String whole = characters(candidate.value(attribute));
            int position = start.length();
            for (String piece : middle) {
                int found = whole.indexOf(piece, position);
                if (found < 0) {
                    return false;
                }
                position = found + piece.length();
            }
            return whole.startsWith(start) && whole.endsWith(end) && position <= whole.length() - end.length();
        };
    }

    /** One character an octet. */
    private static String characters(Ber string) throws MalformedPdu {
        return new String(string.asOctets().toArray(), StandardCharsets.ISO_8859_1);
    }

    private static void require(Attribute attribute, Matching rule) throws MalformedPdu {
        if (!attribute.syntax().matching().contains(rule)) {
            throw new MalformedPdu(attribute.label() + " does not match for " + rule);
        }
    }

    /** Reads each attribute once, however many items test it: some are sets of thousands. */
    private static final class Candidate {
        private final Attributes attributes;
        private final Map<Identifier, Optional<Ber>> values = new HashMap<>();
        private final Map<Identifier, Set<Ber>> sets = new HashMap<>();

        Candidate(Attributes attributes) {
            this.attributes = attributes;
        }

        boolean has(Attribute attribute) throws MalformedPdu {
            if (!values.containsKey(attribute.id())) {
                Ber value = attributes.read(attribute.id());
                values.put(
                        attribute.id(),
                        value == null
                                ? Optional.empty()
                                : Optional.of(attribute.syntax().canonical(value)));
            }
            return values.get(attribute.id()).isPresent();
        }

        Ber value(Attribute attribute) {
            return requireNonNull(values.get(attribute.id())).orElseThrow();
        }

        Set<Ber> members(Attribute attribute) throws MalformedPdu {
            if (!sets.containsKey(attribute.id())) {
                sets.put(attribute.id(), new HashSet<>(value(attribute).members()));
            }
            return sets.get(attribute.id());
        }
    }
}
