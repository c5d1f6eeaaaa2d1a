package dev.signalbox.snmp.smi;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.signalbox.snmp.smi.Syntax.Shape;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/** The base types of RFC 2578 and the common conventions of RFC 2579. */
public final class Syntaxes {
    public static final long MAX_UNSIGNED32 = 0xffff_ffffL;

    public static final Syntax<Integer> INTEGER32 = integer(Integer.MIN_VALUE, Integer.MAX_VALUE);

    /** Gauge32 or Unsigned32. It latches at its maximum. */
    public static final Syntax<Long> GAUGE32 = unsigned(0, MAX_UNSIGNED32);

    /** The low 32 bits of a count. */
    public static final Syntax<Long> COUNTER32 =
            number(BaseType.COUNTER32, 0, MAX_UNSIGNED32, count -> count & MAX_UNSIGNED32);

    public static final Syntax<Long> COUNTER64 = number(BaseType.COUNTER64, 0, Long.MAX_VALUE, count -> count);

    public static final Syntax<Duration> TIME_TICKS = number(
                    BaseType.TIME_TICKS, 0, MAX_UNSIGNED32, ticks -> ticks & MAX_UNSIGNED32)
            .map(ticks -> Duration.ofMillis(ticks * 10), time -> time.toMillis() / 10);

    /** RFC 2578 3.5: a value has at least two sub-identifiers. */
    public static final Syntax<Oid> OBJECT_IDENTIFIER = new Syntax<Oid>(
                    new Shape(BaseType.OBJECT_IDENTIFIER, 0, Oid.MAX_LENGTH, Map.of()),
                    Value.Identifier::new,
                    value -> ((Value.Identifier) value).oid())
            .accepting(oid -> oid.length() >= 2);

    public static final Syntax<Boolean> TRUTH_VALUE = enumeration(List.of(true, false), truth -> truth ? 1 : 2);

    private static final Pattern NOT_PRINTABLE_ASCII = Pattern.compile("[^ -~]");

    private Syntaxes() {}

    public static Syntax<Integer> integer(int min, int max) {
        return number(BaseType.INTEGER, min, max, number -> number).map(Long::intValue, Integer::longValue);
    }

    public static Syntax<Long> unsigned(long min, long max) {
        return number(BaseType.GAUGE32, min, max, number -> Math.max(0, Math.min(number, MAX_UNSIGNED32)));
    }

    public static Syntax<Octets> octets(int minLength, int maxLength) {
        return new Syntax<Octets>(
                        new Shape(BaseType.OCTET_STRING, minLength, maxLength, Map.of()),
                        octets -> new Value.Binary(BaseType.OCTET_STRING, octets),
                        value -> ((Value.Binary) value).octets())
                .accepting(
                        octets -> octets.length() >= minLength && octets.length() <= maxLength,
                        ErrorStatus.WRONG_LENGTH);
    }

    /** SnmpAdminString: UTF-8. Text that is too long is cut between characters. */
    public static Syntax<String> text(int minOctets, int maxOctets) {
        return octets(minOctets, maxOctets)
                .accepting(octets ->
                        Octets.utf8(new String(octets.toArray(), UTF_8)).equals(octets))
                .map(octets -> new String(octets.toArray(), UTF_8), text -> cut(Octets.utf8(text), maxOctets));
    }

    /** DisplayString: printable ASCII. Any other character reads as a question mark. */
    public static Syntax<String> displayString(int minLength, int maxLength) {
        return text(minLength, maxLength)
                .accepting(text -> !NOT_PRINTABLE_ASCII.matcher(text).find())
                .map(text -> text, text -> NOT_PRINTABLE_ASCII.matcher(text).replaceAll("?"));
    }

    /** Give the numbers with an exhaustive switch, so that a new constant fails the build. */
    public static <E extends Enum<E>> Syntax<E> enumeration(Class<E> type, ToIntFunction<E> number) {
        return enumeration(List.of(type.getEnumConstants()), number);
    }

    /** Where several choices share a number, a SET means the first. */
    public static <T> Syntax<T> enumeration(List<T> choices, ToIntFunction<T> number) {
        NavigableMap<Integer, T> byNumber = byNumber(choices, number);
        return new Syntax<>(
                new Shape(BaseType.INTEGER, byNumber.firstKey(), byNumber.lastKey(), labels(byNumber)),
                choice -> new Value.Numeric(BaseType.INTEGER, number.applyAsInt(choice)),
                value -> known(byNumber, (int) ((Value.Numeric) value).number()));
    }

    /** BITS, with bit 0 in the high bit of the first octet. A SET may leave off trailing zero octets. */
    public static <E extends Enum<E>> Syntax<Set<E>> bits(Class<E> type, ToIntFunction<E> position) {
        NavigableMap<Integer, E> byPosition = byNumber(List.of(type.getEnumConstants()), position);
        int length = byPosition.lastKey() / Byte.SIZE + 1;
        return new Syntax<>(
                new Shape(BaseType.OCTET_STRING, 0, length, labels(byPosition)),
                members -> {
                    int[] octets = new int[length];
                    for (E member : members) {
                        int bit = position.applyAsInt(member);
                        octets[bit / Byte.SIZE] |= 0x80 >> (bit % Byte.SIZE);
                    }
                    return new Value.Binary(BaseType.OCTET_STRING, Octets.of(octets));
                },
                value -> members(type, byPosition, ((Value.Binary) value).octets()));
    }

    private static <E extends Enum<E>> Set<E> members(Class<E> type, NavigableMap<Integer, E> byPosition, Octets octets)
            throws BadValue {
        Set<E> members = EnumSet.noneOf(type);
        for (int bit = 0; bit < octets.length() * Byte.SIZE; bit++) {
            // RFC 3417 section 8 (3): the bits that pad the last octet are ignored on receipt.
            boolean padding = bit > byPosition.lastKey() && bit / Byte.SIZE == byPosition.lastKey() / Byte.SIZE;
            if (!padding && (octets.get(bit / Byte.SIZE) & (0x80 >> (bit % Byte.SIZE))) != 0) {
                members.add(known(byPosition, bit));
            }
        }
        return Collections.unmodifiableSet(members);
    }

    private static Syntax<Long> number(BaseType type, long min, long max, LongUnaryOperator fit) {
        return new Syntax<Long>(
                        new Shape(type, min, max, Map.of()),
                        number -> new Value.Numeric(type, fit.applyAsLong(number)),
                        value -> ((Value.Numeric) value).number())
                .accepting(number -> number >= min && number <= max);
    }

    private static <T> NavigableMap<Integer, T> byNumber(List<T> choices, ToIntFunction<T> number) {
        NavigableMap<Integer, T> byNumber = new TreeMap<>();
        choices.forEach(choice -> byNumber.putIfAbsent(number.applyAsInt(choice), choice));
        return byNumber;
    }

    private static Map<Integer, String> labels(Map<Integer, ?> byNumber) {
        Map<Integer, String> labels = new HashMap<>();
        byNumber.forEach((number, choice) -> labels.put(number, String.valueOf(choice)));
        return Map.copyOf(labels);
    }

    private static <T> T known(Map<Integer, T> byNumber, int number) throws BadValue {
        T choice = byNumber.get(number);
        if (choice == null) {
            throw new BadValue(ErrorStatus.WRONG_VALUE);
        }
        return choice;
    }

    private static Octets cut(Octets utf8, int maxOctets) {
        if (utf8.length() <= maxOctets) {
            return utf8;
        }
        int end = maxOctets;
        while ((utf8.get(end) & 0xc0) == 0x80) {
            end--;
        }
        return utf8.slice(0, end);
    }
}
