package dev.signalbox.cmip.notation;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Snpa;
import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.protocol.AttributeValue;
import dev.signalbox.cmip.protocol.Identifier;
import dev.signalbox.cmip.protocol.Name;
import dev.signalbox.cmip.protocol.ParameterSets;
import dev.signalbox.cmip.schema.Addresses;
import dev.signalbox.cmip.schema.Attribute;
import dev.signalbox.cmip.schema.Schema;
import dev.signalbox.cmip.schema.Syntax;
import dev.signalbox.cmip.schema.Timers;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Shows values: as strings, numbers, truth values, lists and maps, or as one line that {@link ValueParser} reads. */
public final class ValueText {
    private ValueText() {}

    /** A value that has no known syntax, or breaks it, is shown as '#' and its BER in hex. */
    public static Object display(AttributeValue pair) {
        Syntax syntax =
                Schema.find(pair.id(), Attribute.class).map(Attribute::syntax).orElse(Syntax.Simple.ANY);
        try {
            return display(syntax, syntax.canonical(pair.value()));
        } catch (MalformedPdu e) {
            return "#" + pair.value();
        }
    }

    public static String print(AttributeValue pair) {
        Object displayed = display(pair);
        return displayed instanceof String text ? text : line(displayed);
    }

    /** LABEL=VALUE, with the value quoted if it has to be. */
    public static String printPair(AttributeValue pair) {
        return Schema.label(pair.id()) + "=" + line(display(pair));
    }

    /** An action's information: a set of parameters, or else anything. */
    public static String printParameters(Ber information) {
        try {
            return String.join(" ", information.members(each -> printPair(ParameterSets.decode(each))));
        } catch (MalformedPdu e) {
            return "#" + information;
        }
    }

    static String line(Object displayed) {
        if (displayed instanceof List<?> items) {
            return items.stream().map(ValueText::line).collect(Collectors.joining(", ", "{", "}"));
        }
        if (displayed instanceof Map<?, ?> fields) {
            return fields.entrySet().stream()
                    .map(field -> field.getKey() + "=" + line(field.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return displayed instanceof BigDecimal seconds ? seconds.toPlainString() : Tokens.quote(displayed.toString());
    }

    private static Object display(Syntax syntax, Ber value) throws MalformedPdu {
        if (syntax instanceof Syntax.Enumerated enumerated) {
            String name = enumerated.names().get(value.asInt());
            return name == null ? (Object) value.asLong() : name;
        }
        if (syntax instanceof Syntax.SetOf set) {
            return value.members(member -> display(set.element(), member));
        }
        if (syntax instanceof Syntax.SequenceOf list) {
            return value.members(member -> display(list.element(), member));
        }
        if (syntax instanceof Syntax.Sequence sequence) {
            Map<String, Object> fields = new LinkedHashMap<>();
            for (Map.Entry<Syntax.Field, Ber> field : sequence.read(value).entrySet()) {
                fields.put(field.getKey().name(), display(field.getKey().syntax(), field.getValue()));
            }
            return fields;
        }
        if (syntax instanceof Syntax.Tagged tagged) {
            return display(tagged.base(), tagged.unwrap(value));
        }
        if (syntax instanceof Syntax.Choice choice) {
            return display(choice.chosen(value), value);
        }
        return simple((Syntax.Simple) syntax, value);
    }

    /** A neighbour may announce an SNPA of some other subnetwork. */
    private static String snpa(Octets octets) {
        try {
            return Snpa.of(octets).toString();
        } catch (IllegalArgumentException notAnEndpoint) {
            return octets.toHex();
        }
    }

    private static Object simple(Syntax.Simple syntax, Ber value) throws MalformedPdu {
        return switch (syntax) {
            case ANY -> "#" + value;
            case NULL -> "none";
            case BOOLEAN -> value.asBoolean();
            case INTEGER -> value.asLong();
            case TEXT -> value.asText();
            case OCTETS -> value.asOctets().toHex();
            case ADDRESS ->
                Nsap.isValidLength(value.asOctets().length())
                        ? Addresses.nsap(value).toString()
                        : value.asOctets().toHex();
            case SNPA -> snpa(value.asOctets());
            case PREFIX -> Addresses.prefix(value).toString();
            case OID -> Schema.label(Identifier.decodePlain(value));
            case TIMER -> Timers.seconds(value);
            case INSTANCE -> NameText.path(Name.decode(value));
            case FILTER -> FilterText.print(Syntax.Simple.filter(value));
        };
    }
}
