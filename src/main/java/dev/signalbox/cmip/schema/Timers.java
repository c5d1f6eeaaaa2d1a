package dev.signalbox.cmip.schema;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;

/** X.723's timer: a mantissa of sixteen bits times a power of ten, in seconds. */
public final class Timers {
    private static final int EXPONENT = 0x81;
    private static final int MANTISSA = 0x82;
    private static final int MIN_EXPONENT = -62;
    private static final int MAX_EXPONENT = 63;
    private static final int MAX_MANTISSA = 65_535;

    private Timers() {}

    public static Ber encode(Duration time) {
        return encode(BigDecimal.valueOf(time.toMillis(), 3));
    }

    /** Drops the digits that the mantissa has no room for. */
    public static Ber encode(BigDecimal seconds) {
        BigDecimal value = seconds.stripTrailingZeros();
        while (value.unscaledValue().compareTo(BigInteger.valueOf(MAX_MANTISSA)) > 0) {
            value = value.setScale(value.scale() - 1, RoundingMode.DOWN).stripTrailingZeros();
        }
        if (-value.scale() > MAX_EXPONENT) {
            value = value.setScale(-MAX_EXPONENT);
        }
        return Ber.sequence(
                Ber.integer(-value.scale()).as(EXPONENT),
                Ber.integer(value.unscaledValue().longValue()).as(MANTISSA));
    }

    public static BigDecimal seconds(Ber timer) throws MalformedPdu {
        int exponent = timer.expect(Ber.SEQUENCE, "a timer")
                .require("exponent", EXPONENT)
                .asInt();
        int mantissa = timer.require("mantissa", MANTISSA).asInt();
        if (exponent < MIN_EXPONENT || exponent > MAX_EXPONENT || mantissa < 0 || mantissa > MAX_MANTISSA) {
            throw new MalformedPdu("a timer out of range");
        }
        return BigDecimal.valueOf(mantissa, -exponent);
    }
}
