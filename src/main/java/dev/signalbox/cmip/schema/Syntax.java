package dev.signalbox.cmip.schema;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.protocol.CmipException;
import dev.signalbox.cmip.protocol.Filter;
import dev.signalbox.cmip.protocol.Identifier;
import dev.signalbox.cmip.protocol.Name;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** The ASN.1 type of a value. Ranges and sizes are left to whoever takes the value: a filter may assert any. */
public sealed interface Syntax {
    /** Checks the value's shape, and gives the one form that all its encodings share, with sets sorted. */
    Ber canonical(Ber value) throws MalformedPdu;

    default boolean fits(Ber value) {
        try {
            canonical(value);
            return true;
        } catch (MalformedPdu e) {
            return false;
        }
    }

    /** The matching rules that a filter may use. */
    default Set<Matching> matching() {
        return Set.of(Matching.EQUALITY);
    }

    /** As GDMO's MATCHES FOR lists them. */
    enum Matching {
        EQUALITY,
        ORDERING,
        SUBSTRINGS,
        SET_COMPARISON,
        SET_INTERSECTION
    }

    /** The types that are read and written whole. */
    enum Simple implements Syntax {
        ANY,
        NULL,
        BOOLEAN,
        INTEGER,
        TEXT,
        OCTETS,
        /** A NET or an RDI. */
        ADDRESS,
        /** An IP address and a port, in one OCTET STRING. */
        SNPA,
        /** A BIT STRING of an address's leading bits. */
        PREFIX,
        OID,
        /** X.723's timer. */
        TIMER,
        /** A full or a local name. */
        INSTANCE,
        FILTER;

        @Override
        public Ber canonical(Ber value) throws MalformedPdu {
            return switch (this) {
                case ANY -> value;
                case NULL -> value.expect(Ber.NULL.tag(), "NULL");
                case BOOLEAN ->
                    Ber.bool(value.expect(Ber.BOOLEAN, "a truth value").asBoolean());
                case INTEGER ->
                    Ber.integer(value.expect(Ber.INTEGER, "an integer").asLong());
                case TEXT -> value.expect(Ber.GRAPHIC_STRING, "text");
                case OCTETS, ADDRESS, SNPA -> value.expect(Ber.OCTET_STRING, "an octet string");
                case PREFIX -> Addresses.encode(Addresses.prefix(value));
                case OID -> Identifier.decodePlain(value).encodePlain();
                case TIMER -> Timers.encode(Timers.seconds(value));
                case INSTANCE -> Name.decode(value).encode();
                case FILTER -> filter(value).encode();
            };
        }

        @Override
        public Set<Matching> matching() {
            return switch (this) {
                case INTEGER, TIMER -> Set.of(Matching.EQUALITY, Matching.ORDERING);
                case TEXT, OCTETS, ADDRESS -> Set.of(Matching.EQUALITY, Matching.SUBSTRINGS);
                case ANY, NULL, BOOLEAN, SNPA, PREFIX, OID, INSTANCE, FILTER -> Set.of(Matching.EQUALITY);
            };
        }

        public static Filter filter(Ber value) throws MalformedPdu {
            try {
                return Filter.decode(value);
            } catch (CmipException e) {
                throw new MalformedPdu(e.error().label());
            }
        }
    }

    record Enumerated(NavigableMap<Integer, String> names) implements Syntax {
        /** Consecutive values. */
        static Enumerated from(int first, String... names) {
            return new Enumerated(new TreeMap<>()).and(first, names);
        }

        Enumerated and(int next, String... more) {
            NavigableMap<Integer, String> all = new TreeMap<>(names);
            for (int i = 0; i < more.length; i++) {
                all.put(next + i, more[i]);
            }
            return new Enumerated(Collections.unmodifiableNavigableMap(all));
        }

        @Override
        public Ber canonical(Ber value) throws MalformedPdu {
            return Ber.enumerated(
                    value.expect(Ber.ENUMERATED, "an enumerated value").asInt());
        }

        @Override
        public Set<Matching> matching() {
            return Set.of(Matching.EQUALITY, Matching.ORDERING);
        }
    }

    record SetOf(Syntax element) implements Syntax {
        @Override
        public Ber canonical(Ber value) throws MalformedPdu {
            Map<Octets, Ber> sorted = new TreeMap<>();
            for (Ber member : value.expect(Ber.SET, "a set").members(element::canonical)) {
                sorted.put(member.encode(), member);
            }
            return Ber.of(Ber.SET, List.copyOf(sorted.values()));
        }

        @Override
        public Set<Matching> matching() {
            return Set.of(Matching.EQUALITY, Matching.SET_COMPARISON, Matching.SET_INTERSECTION);
        }
    }

    record SequenceOf(Syntax element) implements Syntax {
        @Override
        public Ber canonical(Ber value) throws MalformedPdu {
            return Ber.of(Ber.SEQUENCE, value.expect(Ber.SEQUENCE, "a list").members(element::canonical));
        }
    }

    record Field(String name, Syntax syntax, boolean optional) {
        Field(String name, Syntax syntax) {
            this(name, syntax, false);
        }
    }

    record Sequence(List<Field> fields) implements Syntax {
        static Sequence of(Field... fields) {
            return new Sequence(List.of(fields));
        }

        @Override
        public Ber canonical(Ber value) throws MalformedPdu {
            return Ber.of(Ber.SEQUENCE, List.copyOf(read(value).values()));
        }

        /** The fields that are present, in order, each in its canonical form. */
        public Map<Field, Ber> read(Ber value) throws MalformedPdu {
            Deque<Ber> members =
                    new ArrayDeque<>(value.expect(Ber.SEQUENCE, "a sequence").members());
            Map<Field, Ber> present = new LinkedHashMap<>();
            for (Field field : fields) {
                if (!members.isEmpty() && field.syntax().fits(members.element())) {
                    present.put(field, field.syntax().canonical(members.remove()));
                } else if (!field.optional()) {
                    throw new MalformedPdu(field.name() + " is missing");
                }
            }
            return present;
        }
    }

    /** A context tag, explicit if it is a constructed one. An implicit tag stands in for {@code ownTag}. */
    record Tagged(int tag, int ownTag, Syntax base) implements Syntax {
        static Tagged explicit(int tag, Syntax base) {
            return new Tagged(tag, 0, base);
        }

        @Override
        public Ber canonical(Ber value) throws MalformedPdu {
            return wrap(base.canonical(unwrap(value)));
        }

        public Ber wrap(Ber value) {
            return ownTag == 0 ? Ber.of(tag, value) : value.as(tag);
        }

        public Ber unwrap(Ber value) throws MalformedPdu {
            value.expect(tag, "this value");
            return ownTag == 0 ? value.inner() : value.asUniversal(ownTag);
        }
    }

    record Choice(List<Syntax> alternatives) implements Syntax {
        static Choice of(Syntax... alternatives) {
            return new Choice(List.of(alternatives));
        }

        @Override
        public Ber canonical(Ber value) throws MalformedPdu {
            return chosen(value).canonical(value);
        }

        public Syntax chosen(Ber value) throws MalformedPdu {
            return alternatives.stream()
                    .filter(alternative -> alternative.fits(value))
                    .findFirst()
                    .orElseThrow(() -> value.unexpected("this choice"));
        }
    }
}
