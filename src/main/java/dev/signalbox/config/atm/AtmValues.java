package dev.signalbox.config.atm;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.Capability;
import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** The kinds of value that the ATM sections share. */
public final class AtmValues {
    public static final ValueType<Integer> IF_INDEX = Values.integer(1, 999_999);

    /** An AESA in hex, or "e164:" and the digits. */
    public static final ValueType<AtmAddress> ADDRESS =
            new ValueType<>(AtmValues::parseAddress, address -> (address.isE164() ? AtmValues.E164 : "") + address);

    public static final ValueType<ServiceCategory> CATEGORY = Values.choice(ServiceCategory.class);

    /** Managers see these as 32 bits of milliseconds. */
    public static final ValueType<Duration> MILLISECONDS = Values.duration(
                    Duration.ZERO, Duration.ofMillis(0xFFFF_FFFFL))
            .where(time -> time.toNanos() % 1_000_000 == 0, "expected a whole number of milliseconds");

    /** How often calls look for a better path. */
    public static final ValueType<Duration> PROBE_INTERVAL =
            MILLISECONDS.where(AtmValues::isProbeInterval, "expected 0 for never, or at least 100ms");

    static final ValueType<Duration> DELAY = Values.duration(Duration.ZERO, Duration.ofSeconds(16))
            .where(time -> time.toNanos() % 1000 == 0, "expected a whole number of microseconds");

    static final ValueType<Set<Capability>> CAPABILITIES = Values.setOf(
            Capability.class, Values.choice(List.of(Capability.values()), capability -> switch (capability) {
                case HARD -> "hard";
                case ASYMMETRIC_SOFT -> "asymmetric";
                case SYMMETRIC_SOFT -> "symmetric";
            }));

    static final ValueType<Topology.End> END = new ValueType<>(AtmValues::parseEnd, Topology.End::toString);

    /** Cells a second. */
    static final ValueType<Long> CAPACITY = orWord("unlimited", Topology.UNLIMITED, Values.number(0, 0xFFFF_FFFEL));

    /** Address prefixes, where "default" stands for the empty one. */
    static final ValueType<List<Octets>> REACHES =
            Values.list(orWord("default", Octets.EMPTY, Values.hex(1, AtmAddress.AESA_LENGTH)));

    private static final String E164 = "e164:";

    private AtmValues() {}

    public static boolean isProbeInterval(Duration time) {
        return time.isZero() || time.toMillis() >= 100;
    }

    static boolean parses(ValueType<?> type, String text) {
        try {
            type.parse(text);
            return true;
        } catch (IllegalArgumentException unfit) {
            return false;
        }
    }

    static boolean isE164(String text) {
        return text.regionMatches(true, 0, E164, 0, E164.length());
    }

    private static <T> ValueType<T> orWord(String word, T meaning, ValueType<T> otherwise) {
        return new ValueType<>(
                text -> text.equalsIgnoreCase(word) ? meaning : otherwise.parse(text),
                value -> value.equals(meaning) ? word : otherwise.print(value));
    }

    private static AtmAddress parseAddress(String text) {
        return isE164(text)
                ? AtmAddress.e164(text.substring(E164.length()).replaceAll("[-+. ]", ""))
                : AtmAddress.parse(text);
    }

    private static Topology.End parseEnd(String text) {
        int colon = text.indexOf(':');
        if (colon < 0) {
            throw new IllegalArgumentException("expected SWITCH:IFINDEX, such as a:1");
        }
        return new Topology.End(
                Values.NAME.parse(text.substring(0, colon).strip()),
                IF_INDEX.parse(text.substring(colon + 1).strip()));
    }
}
