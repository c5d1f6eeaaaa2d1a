package dev.signalbox.config.idrp;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Demand;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.clnp.Snpa;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.idrp.route.Confederations;
import dev.signalbox.idrp.route.RibAtt;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.idrp.settings.ImportPolicy;
import dev.signalbox.wire.Octets;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The text forms of a router's values, in the file and in the store. */
public final class IdrpValues {
    public static final ValueType<Nsap> NSAP = new ValueType<>(Nsap::parse, Nsap::toString);
    public static final ValueType<Prefix> PREFIX = new ValueType<>(Prefix::parse, Prefix::toString);
    public static final ValueType<List<Nsap>> NSAPS = Values.list(NSAP);
    public static final ValueType<List<Prefix>> PREFIXES = Values.list(PREFIX);
    public static final ValueType<List<Octets>> SNPAS = Values.list(Values.hex(1, BisSettings.MAX_SNPA_OCTETS));

    /** Where a neighbour listens. */
    public static final ValueType<Snpa> ADDRESS = Values.ENDPOINT
            .where(
                    endpoint -> !endpoint.getAddress().isAnyLocalAddress()
                            && !endpoint.getAddress().isMulticastAddress(),
                    "expected the address of one host")
            .map(Snpa::new, Snpa::address);

    public static final ValueType<Optional<AtscClass>> ATSC_CLASS = Values.choice(
            Stream.concat(
                            Stream.of(Optional.<AtscClass>empty()),
                            Stream.of(AtscClass.values()).map(Optional::of))
                    .toList(),
            choice -> choice.map(AtscClass::name).orElse("none"));

    /** True for passive. */
    public static final ValueType<Boolean> MODE =
            Values.choice(List.of(false, true), passive -> passive ? "passive" : "active");

    /** True for a neighbour that is started without a manager's asking. */
    public static final ValueType<Boolean> START =
            Values.choice(List.of(true, false), started -> started ? "automatic" : "manual");

    public static final ValueType<Duration> HOLD_TIME = Values.duration(
                    Duration.ofSeconds(1), Duration.ofSeconds(0xffff))
            .where(time -> time.toNanosPart() == 0, "expected a whole number of seconds");

    public static final ValueType<Integer> PREFERENCE = Values.integer(0, ImportPolicy.MAX_PREFERENCE);
    public static final ValueType<Integer> MAX_ROUTES = Values.integer(0, Integer.MAX_VALUE);
    public static final ValueType<Integer> EXPENSE = Values.integer(0, 0xffff);
    public static final ValueType<Integer> CAPACITY = Values.integer(1, 0xff);
    public static final ValueType<Integer> PRIORITY = Values.integer(0, Demand.HIGHEST_PRIORITY);

    /** A duration, held in IDRP's units of 2 ms and rounded up. */
    public static final ValueType<Integer> TRANSIT_DELAY = Values.duration(Duration.ZERO, Duration.ofMillis(2 * 0xffff))
            .map(
                    delay ->
                            (int) Duration.ofMillis(2).minusNanos(1).plus(delay).dividedBy(Duration.ofMillis(2)),
                    units -> Duration.ofMillis(2L * units));

    /** A probability such as 1e-6, held as a multiple of 1 / (2^32 - 1). */
    public static final ValueType<Long> RESIDUAL_ERROR =
            new ValueType<>(IdrpValues::parseProbability, IdrpValues::printProbability);

    /** Such as "A > B, C": B is nested in A, and C merely overlaps them. */
    public static final ValueType<Confederations> CONFEDERATIONS = Values.list(new ValueType<List<Nsap>>(
                    text -> Stream.of(text.split(">", -1)).map(Nsap::parse).toList(),
                    chain -> chain.stream().map(Nsap::toString).collect(Collectors.joining(" > "))))
            .map(Confederations::new, Confederations::chains);

    public static final ValueType<RibAtt> RIB_ATT = new ValueType<>(RibAttText::parse, RibAttText::print);

    private static final double CERTAINTY = 0xffff_ffffL;
    private static final Pattern DECIMAL = Pattern.compile("[0-9]*\\.?[0-9]+([eE][-+]?[0-9]{1,3})?");

    private IdrpValues() {}

    private static long parseProbability(String text) {
        if (!DECIMAL.matcher(text).matches() || Double.parseDouble(text) > 1) {
            throw new IllegalArgumentException("expected a probability from 0 to 1, such as 1e-6");
        }
        return Math.round(Double.parseDouble(text) * CERTAINTY);
    }

    /** With the fewest digits that read back as the same value. */
    private static String printProbability(long scaled) {
        BigDecimal exact = BigDecimal.valueOf(scaled / CERTAINTY);
        return IntStream.iterate(1, digits -> digits + 1)
                .mapToObj(digits -> exact.round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString())
                .filter(text -> parseProbability(text) == scaled)
                .findFirst()
                .orElseThrow();
    }
}
