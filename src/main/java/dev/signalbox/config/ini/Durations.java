package dev.signalbox.config.ini;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations such as 500ms, 90s and 15m. A bare number other than 0 is refused: its unit would be a guess. */
final class Durations {
    private record Unit(Duration length, List<String> spellings) {}

    private static final Pattern FORM = Pattern.compile("([0-9]{1,12}(?:\\.[0-9]{1,6})?) *([a-zµμ]+)");
    private static final List<Unit> LARGEST_FIRST = List.of(
            new Unit(Duration.ofDays(1), List.of("d", "day", "days")),
            new Unit(Duration.ofHours(1), List.of("h", "hr", "hour", "hours")),
            new Unit(Duration.ofMinutes(1), List.of("m", "min", "mins", "minute", "minutes")),
            new Unit(Duration.ofSeconds(1), List.of("s", "sec", "secs", "second", "seconds")),
            new Unit(Duration.ofMillis(1), List.of("ms", "msec", "millisecond", "milliseconds")),
            new Unit(Duration.ofNanos(1000), List.of("us", "µs", "μs", "usec", "microsecond", "microseconds")));

    private Durations() {}

    static Duration parse(String text) {
        if (text.equals("0")) {
            return Duration.ZERO;
        }
        Matcher form = FORM.matcher(text.toLowerCase(Locale.ROOT));
        if (form.matches()) {
            for (Unit unit : LARGEST_FIRST) {
                if (unit.spellings.contains(form.group(2))) {
                    return times(new BigDecimal(form.group(1)), unit);
                }
            }
        }
        throw new IllegalArgumentException("expected a duration with its unit, such as 500ms, 90s or 15m");
    }

    static String print(Duration duration) {
        if (duration.isZero()) {
            return "0s";
        }
        for (Unit unit : LARGEST_FIRST) {
            if (duration.toNanos() % unit.length.toNanos() == 0) {
                return duration.dividedBy(unit.length) + unit.spellings.get(0);
            }
        }
        return BigDecimal.valueOf(duration.toNanos(), 3) + "us";
    }

    private static Duration times(BigDecimal count, Unit unit) {
        try {
            return Duration.ofNanos(
                    count.multiply(BigDecimal.valueOf(unit.length.toNanos())).longValueExact());
        } catch (ArithmeticException outOfRange) {
            throw new IllegalArgumentException("expected a duration from a nanosecond to 290 years", outOfRange);
        }
    }
}
