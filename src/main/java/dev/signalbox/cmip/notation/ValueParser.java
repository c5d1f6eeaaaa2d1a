package dev.signalbox.cmip.notation;

import dev.signalbox.clnp.Prefix;
import dev.signalbox.clnp.Snpa;
import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.protocol.AttributeValue;
import dev.signalbox.cmip.schema.Addresses;
import dev.signalbox.cmip.schema.Attribute;
import dev.signalbox.cmip.schema.Syntax;
import dev.signalbox.cmip.schema.Timers;
import dev.signalbox.config.ini.Values;
import dev.signalbox.wire.Octets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads values as people type them. A fault is an IllegalArgumentException that says what was expected. */
public final class ValueParser {
    private ValueParser() {}

    /** Reads a whole argument, which needs no quotes, and no braces around a set. */
    public static Ber parse(Attribute attribute, String text) {
        Syntax syntax = attribute.syntax();
        try {
            if (syntax instanceof Syntax.Simple simple && !text.startsWith("\"")) {
                return simple(simple, text.strip());
            }
            boolean bareSet = syntax instanceof Syntax.SetOf && !text.strip().startsWith("{");
            var tokens = new Tokens(bareSet ? "{" + text + "}" : text);
            Ber value = read(syntax, tokens);
            tokens.expectEnd();
            return value;
        } catch (IllegalArgumentException wrong) {
            throw new IllegalArgumentException("bad value for " + attribute.label() + ": " + wrong.getMessage(), wrong);
        }
    }

    /** Reads LABEL=VALUE. */
    public static AttributeValue parsePair(String text) {
        int equals = text.indexOf('=');
        if (equals < 0) {
            throw new IllegalArgumentException("expected ATTRIBUTE=VALUE but found '" + text + "'");
        }
        Attribute attribute = Labels.require(text.substring(0, equals).strip(), Attribute.class, "an attribute");
        return attribute.is(parse(attribute, text.substring(equals + 1)));
    }

    static Ber read(Syntax syntax, Tokens in) {
        if (syntax instanceof Syntax.Enumerated enumerated) {
            return enumerated(enumerated, in.word("a value"));
        }
        if (syntax instanceof Syntax.SetOf set) {
            return Ber.of(Ber.SET, in.list(() -> read(set.element(), in)));
        }
        if (syntax instanceof Syntax.SequenceOf list) {
            return Ber.of(Ber.SEQUENCE, in.list(() -> read(list.element(), in)));
        }
        if (syntax instanceof Syntax.Sequence sequence) {
            return sequence(sequence, in);
        }
        if (syntax instanceof Syntax.Tagged tagged) {
            return tagged.wrap(read(tagged.base(), in));
        }
        if (syntax instanceof Syntax.Choice choice) {
            return choice(choice, in);
        }
        return simple((Syntax.Simple) syntax, in.word("a value"));
    }

    static Ber simple(Syntax.Simple syntax, String word) {
        return switch (syntax) {
            case ANY -> any(word);
            case NULL -> Values.choice(List.of(Ber.NULL), only -> "none").parse(word);
            case BOOLEAN -> Ber.bool(Values.YES_NO.parse(word));
            case INTEGER -> Ber.integer(integer(word));
            case TEXT -> Ber.text(word);
            case OCTETS, ADDRESS -> Ber.octets(Octets.hex(word));
            case SNPA ->
                Ber.octets(word.contains(":") ? new Snpa(Values.ENDPOINT.parse(word)).octets() : Octets.hex(word));
            case PREFIX -> Addresses.encode(Prefix.parse(word));
            case OID ->
                Labels.identifier(word, "a label or an object identifier").encodePlain();
            case TIMER -> Timers.encode(Values.DURATION.parse(word.matches("[0-9.]+") ? word + "s" : word));
            case INSTANCE -> NameText.parsePath(word).encode();
            case FILTER -> FilterParser.parse(word).encode();
        };
    }

    private static long integer(String word) {
        if (!word.matches("-?[0-9]{1,18}")) {
            throw new IllegalArgumentException("expected a whole number but found '" + word + "'");
        }
        return Long.parseLong(word);
    }

    private static Ber any(String word) {
        if (!word.startsWith("#")) {
            throw new IllegalArgumentException("expected '#' and BER in hex but found '" + word + "'");
        }
        return Ber.decodeOwn(Octets.hex(word.substring(1)));
    }

    private static Ber enumerated(Syntax.Enumerated syntax, String word) {
        if (word.matches("[0-9]{1,9}")) {
            return Ber.enumerated(Integer.parseInt(word));
        }
        return Ber.enumerated(Values.choice(List.copyOf(syntax.names().entrySet()), Map.Entry::getValue)
                .parse(word)
                .getKey());
    }

    /** A field that is a set or a list may be left out, and is then empty. */
    private static Ber sequence(Syntax.Sequence syntax, Tokens in) {
        if (!in.sees("{")) {
            throw in.expected(syntax.fields().stream()
                    .map(field -> field.name() + "=...")
                    .collect(Collectors.joining(", ", "{", "}")));
        }
        Map<Syntax.Field, Ber> given = new HashMap<>();
        in.list(() -> {
                    Syntax.Field field =
                            Values.choice(syntax.fields(), Syntax.Field::name).parse(in.word("a field"));
                    in.expect("=");
                    return Map.entry(field, read(field.syntax(), in));
                })
                .forEach(field -> given.put(field.getKey(), field.getValue()));
        List<Ber> members = new ArrayList<>();
        for (Syntax.Field field : syntax.fields()) {
            if (given.containsKey(field)) {
                members.add(given.get(field));
            } else if (field.syntax() instanceof Syntax.SetOf || field.syntax() instanceof Syntax.SequenceOf) {
                members.add(read(field.syntax(), new Tokens("{}")));
            } else if (!field.optional()) {
                throw new IllegalArgumentException(field.name() + " is missing");
            }
        }
        return Ber.of(Ber.SEQUENCE, members);
    }

    /** The first alternative that reads; failing all, the first one's complaint. */
    private static Ber choice(Syntax.Choice syntax, Tokens in) {
        int start = in.position();
        List<IllegalArgumentException> complaints = new ArrayList<>();
        for (Syntax alternative : syntax.alternatives()) {
            try {
                return read(alternative, in);
            } catch (IllegalArgumentException complaint) {
                complaints.add(complaint);
                in.backTo(start);
            }
        }
        throw complaints.get(0);
    }
}
