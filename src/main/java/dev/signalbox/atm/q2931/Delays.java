package dev.signalbox.atm.q2931;

import static dev.signalbox.atm.q2931.Subfields.ABSENT;

import java.time.Duration;
import java.util.function.IntBinaryOperator;

/**
 * The three figures that add up along a path, in microseconds. A SETUP carries them across two elements, as
 * cumulative and as acceptable values. Any may be {@link Subfields#ABSENT}, and arithmetic leaves it so.
 */
public record Delays(int transit, int forwardVariation, int backwardVariation) {
    /** As an acceptable value, no bound at all. */
    public static final int ANY = 0xFF_FFFF;

    public static final Delays NONE = new Delays(ABSENT, ABSENT, ABSENT);
    public static final Delays ZERO = new Delays(0, 0, 0);

    public static Delays of(Duration transit, Duration variation) {
        return new Delays(micros(transit), micros(variation), micros(variation));
    }

    public static int micros(Duration time) {
        return (int) Math.min(ANY, (time.toNanos() + 999) / 1000);
    }

    public static Delays cumulativeIn(Elements message) {
        TransitDelay delay = message.find(TransitDelay.TYPE);
        return read(delay == null ? ABSENT : delay.cumulative(), message, ExtendedQos.CUMULATIVE_VARIATION);
    }

    /** {@link #ANY} where the message sets no bound. */
    public static Delays acceptableIn(Elements message) {
        TransitDelay delay = message.find(TransitDelay.TYPE);
        Delays stated = read(delay == null ? ABSENT : delay.acceptable(), message, ExtendedQos.ACCEPTABLE_VARIATION);
        return stated.orElse(new Delays(ANY, ANY, ANY));
    }

    private static Delays read(int transit, Elements message, int variationId) {
        ExtendedQos qos = message.find(ExtendedQos.TYPE);
        Subfields fields = qos == null ? Subfields.NONE : qos.subfields();
        return new Delays(transit, fields.get(variationId), fields.get(variationId + 1));
    }

    /** How much more each cumulative value of a SETUP can take. */
    public static Delays slackIn(Elements setup) {
        return cumulativeIn(setup)
                .combine(acceptableIn(setup), (used, bound) -> bound == ANY ? ANY : Math.max(0, bound - used));
    }

    public Elements asCumulativeIn(Elements message) {
        TransitDelay delay = message.find(TransitDelay.TYPE);
        Elements changed = delay == null || transit == ABSENT
                ? message
                : message.with(new TransitDelay(transit, delay.acceptable(), delay.networkGenerated()).toElement());
        return withVariation(changed, ExtendedQos.CUMULATIVE_VARIATION);
    }

    public Elements asAcceptableIn(Elements message) {
        TransitDelay delay = message.find(TransitDelay.TYPE);
        Elements changed = delay == null || transit == ABSENT
                ? message
                : message.with(new TransitDelay(delay.cumulative(), transit, delay.networkGenerated()).toElement());
        return withVariation(changed, ExtendedQos.ACCEPTABLE_VARIATION);
    }

    private Elements withVariation(Elements message, int id) {
        ExtendedQos qos = message.find(ExtendedQos.TYPE);
        return qos == null
                ? message
                : message.with(qos.with(id, forwardVariation, backwardVariation).toElement());
    }

    public Delays plus(Delays more) {
        return combine(more, (mine, theirs) -> Math.min(ANY, mine + theirs));
    }

    /** Never below zero. */
    public Delays minus(Delays less) {
        return combine(less, (mine, theirs) -> Math.max(0, mine - theirs));
    }

    public boolean exceeds(Delays bound) {
        return transit > bound.transit
                || forwardVariation > bound.forwardVariation
                || backwardVariation > bound.backwardVariation;
    }

    public Delays orElse(Delays fallback) {
        return new Delays(
                transit == ABSENT ? fallback.transit : transit,
                forwardVariation == ABSENT ? fallback.forwardVariation : forwardVariation,
                backwardVariation == ABSENT ? fallback.backwardVariation : backwardVariation);
    }

    /** Figure by figure; absent where either side is. */
    public Delays combine(Delays other, IntBinaryOperator rule) {
        return new Delays(
                apply(rule, transit, other.transit),
                apply(rule, forwardVariation, other.forwardVariation),
                apply(rule, backwardVariation, other.backwardVariation));
    }

    private static int apply(IntBinaryOperator rule, int mine, int theirs) {
        return mine == ABSENT || theirs == ABSENT ? ABSENT : rule.applyAsInt(mine, theirs);
    }

    /** af-cs-0173 A.1.4: seen from the far end, the transit delay holds the other direction's variation. */
    public Delays swapped() {
        boolean allKnown = transit != ABSENT && forwardVariation != ABSENT && backwardVariation != ABSENT;
        int reverse = allKnown ? Math.max(0, Math.min(ANY, transit - forwardVariation + backwardVariation)) : transit;
        return new Delays(reverse, backwardVariation, forwardVariation);
    }
}
