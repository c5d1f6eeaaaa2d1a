package dev.signalbox.atm.q2931;

import dev.signalbox.wire.WireWriter;

/** The minimum desired cell rate (MDCR) of a UBR call. */
public record MinimumDesiredRate(int origin, Subfields rates) {
    public static final ElementType<MinimumDesiredRate> TYPE = new ElementType<>(
            0xF0,
            13,
            MinimumDesiredRate.class,
            in -> new MinimumDesiredRate(in.u8("origin"), Subfields.read(in, MinimumDesiredRate::width)));

    private static final int FORWARD = 0x00;
    private static final int BACKWARD = 0x02;

    public static MinimumDesiredRate of(int forward, int backward) {
        return new MinimumDesiredRate(0, Subfields.NONE.with(FORWARD, forward).with(BACKWARD, backward));
    }

    private static int width(int id) {
        return id == FORWARD || id == BACKWARD ? 3 : Subfields.ABSENT;
    }

    /** af-cs-0173 B.3. */
    public MinimumDesiredRate swapped() {
        return new MinimumDesiredRate(origin, rates.renamed(id -> id == FORWARD ? BACKWARD : FORWARD));
    }

    public Element toElement() {
        return TYPE.element(Element.ATM_FORUM, rates.write(new WireWriter().u8(origin), MinimumDesiredRate::width));
    }
}
