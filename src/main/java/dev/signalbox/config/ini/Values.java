package dev.signalbox.config.ini;

import dev.signalbox.wire.Octets;
import java.math.BigInteger;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The kinds of value that features share. */
public final class Values {
    public static final ValueType<String> TEXT = new ValueType<>(Function.identity(), Function.identity());

    /** Safe as a folder name and in a log line. */
    public static final ValueType<String> NAME = TEXT.where(
            Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}").asMatchPredicate(),
            "expected up to 64 letters, digits, dots, dashes or underscores, starting with a letter or digit");

    public static final ValueType<Boolean> YES_NO = new ValueType<>(Values::parseYesNo, yes -> yes ? "yes" : "no");
    public static final ValueType<Octets> HEX = new ValueType<>(Octets::hex, Octets::toHex);
    public static final ValueType<Duration> DURATION = new ValueType<>(Durations::parse, Durations::print);

    /** HOST:PORT, with an IPv6 address in brackets. */
    public static final ValueType<InetSocketAddress> ENDPOINT = new ValueType<>(Endpoints::parse, Endpoints::print);

    private static final Pattern WHOLE_NUMBER = Pattern.compile("[-+]?[0-9]{1,40}");

    private Values() {}

    public static ValueType<Integer> integer(int min, int max) {
        return number(min, max).map(Long::intValue, Integer::longValue);
    }

    public static ValueType<Long> number(long min, long max) {
        return new ValueType<>(
                text -> {
                    if (WHOLE_NUMBER.matcher(text).matches()) {
                        var number = new BigInteger(text);
                        if (number.bitLength() < Long.SIZE && number.longValue() >= min && number.longValue() <= max) {
                            return number.longValue();
                        }
                    }
                    throw new IllegalArgumentException("expected a whole number from " + min + " to " + max);
                },
                String::valueOf);
    }

    public static ValueType<Duration> duration(Duration min, Duration max) {
        return DURATION.where(
                value -> value.compareTo(min) >= 0 && value.compareTo(max) <= 0,
                "expected a duration from " + Durations.print(min) + " to " + Durations.print(max));
    }

    public static ValueType<Octets> hex(int minOctets, int maxOctets) {
        String size = minOctets == maxOctets ? String.valueOf(minOctets) : minOctets + " to " + maxOctets;
        return HEX.where(
                value -> value.length() >= minOctets && value.length() <= maxOctets,
                "expected " + size + " octets of hex");
    }

    /** The constant INTRA_DOMAIN is spelt intra-domain. Renaming a constant therefore breaks files and stores. */
    public static <E extends Enum<E>> ValueType<E> choice(Class<E> type) {
        return choice(
                List.of(type.getEnumConstants()),
                constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    /** One of {@code choices} by its word, whatever the letter case, dashes, underscores or spaces. */
    public static <T> ValueType<T> choice(List<T> choices, Function<T, String> word) {
        return new ValueType<>(
                text -> choices.stream()
                        .filter(choice -> fold(word.apply(choice)).equals(fold(text)))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(
                                "expected one of " + choices.stream().map(word).collect(Collectors.joining(", ")))),
                word);
    }

    /** Items between commas. Empty text, or "none" where that is no item, is the empty list. */
    public static <T> ValueType<List<T>> list(ValueType<T> item) {
        return new ValueType<>(
                text -> Arrays.stream(text.split(","))
                        .map(String::strip)
                        .filter(part -> !part.isEmpty())
                        .filter(part -> !text.equalsIgnoreCase("none") || isItem(item, part))
                        .map(part -> parseItem(item, part))
                        .toList(),
                items -> items.stream().map(item::print).collect(Collectors.joining(", ")));
    }

    /** "all", "none", or a list of choices. */
    public static <E extends Enum<E>> ValueType<Set<E>> setOf(Class<E> type, ValueType<E> item) {
        ValueType<List<E>> listed = list(item);
        return new ValueType<>(
                text -> {
                    if (text.equalsIgnoreCase("all")) {
                        return Collections.unmodifiableSet(EnumSet.allOf(type));
                    }
                    Set<E> chosen = EnumSet.noneOf(type);
                    chosen.addAll(listed.parse(text));
                    return Collections.unmodifiableSet(chosen);
                },
                chosen -> chosen.isEmpty()
                        ? "none"
                        : listed.print(chosen.stream().sorted().toList()));
    }

    private static <T> T parseItem(ValueType<T> item, String text) {
        try {
            return item.parse(text);
        } catch (IllegalArgumentException wrong) {
            throw new IllegalArgumentException("at '" + text + "': " + wrong.getMessage(), wrong);
        }
    }

    private static boolean isItem(ValueType<?> item, String text) {
        try {
            item.parse(text);
            return true;
        } catch (IllegalArgumentException notOne) {
            return false;
        }
    }

    private static boolean parseYesNo(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "yes", "true", "on", "1" -> true;
            case "no", "false", "off", "0" -> false;
            default -> throw new IllegalArgumentException("expected yes or no");
        };
    }

    private static String fold(String word) {
        return word.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }
}
