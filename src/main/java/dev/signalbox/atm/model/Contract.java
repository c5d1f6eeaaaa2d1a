package dev.signalbox.atm.model;

import java.time.Duration;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The traffic and QoS that a caller asks for.
 *
 * @param maxDelay the most forward transit delay accepted (CBR and VBR), or null for any
 * @param maxDelayVariation the most cell delay variation accepted each way (CBR and rt-VBR), or null for any
 */
public record Contract(
        ServiceCategory category,
        Rates forward,
        Rates backward,
        @Nullable Duration maxDelay,
        @Nullable Duration maxDelayVariation) {
    /** Rates, sizes and microseconds are all signalled in 24 bits. */
    public static final int MAX_VALUE = 0xFF_FFFF;

    public static final Contract BEST_EFFORT = of(ServiceCategory.UBR, Rates.peak(0));

    /**
     * One direction's traffic, in cells a second. A category ignores the values that it has no use for.
     *
     * @param sustainable for VBR; 0 to signal the peak alone
     * @param burst in cells: the maximum burst size for VBR, the burst cell tolerance for GFR
     * @param minimum the minimum cell rate for ABR and GFR, the minimum desired cell rate for UBR
     */
    public record Rates(int peak, int sustainable, int burst, int minimum) {
        public Rates {
            if (IntStream.of(peak, sustainable, burst, minimum).anyMatch(value -> value < 0 || value > MAX_VALUE)) {
                throw new IllegalArgumentException("cell rates and burst sizes run from 0 to " + MAX_VALUE);
            }
            if (sustainable > peak || minimum > peak) {
                throw new IllegalArgumentException("the sustainable and minimum cell rates cannot exceed the peak");
            }
        }

        public static Rates peak(int peak) {
            return new Rates(peak, 0, 0, 0);
        }
    }

    public Contract {
        if (category == ServiceCategory.OTHER) {
            throw new IllegalArgumentException("a call needs a definite service category");
        }
        boolean realTime = category == ServiceCategory.CBR || category == ServiceCategory.RT_VBR;
        checkBound("delay", maxDelay, realTime || category == ServiceCategory.NRT_VBR, "CBR and VBR");
        checkBound("delay variation", maxDelayVariation, realTime, "CBR and rt-VBR");
    }

    /** The same rates both ways, with no bound on delay. */
    public static Contract of(ServiceCategory category, Rates rates) {
        return new Contract(category, rates, rates, null, null);
    }

    public Contract within(@Nullable Duration delay, @Nullable Duration variation) {
        return new Contract(category, forward, backward, delay, variation);
    }

    private static void checkBound(String name, @Nullable Duration bound, boolean allowed, String categories) {
        if (bound == null) {
            return;
        }
        if (!allowed) {
            throw new IllegalArgumentException("only " + categories + " calls can bound their " + name);
        }
        if (bound.isNegative() || bound.compareTo(Duration.ofSeconds(16)) > 0) {
            throw new IllegalArgumentException("a bound on " + name + " runs from 0 to 16s");
        }
    }
}
