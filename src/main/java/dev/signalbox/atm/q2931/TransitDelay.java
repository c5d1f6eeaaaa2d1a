package dev.signalbox.atm.q2931;

import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;

/**
 * The end-to-end transit delay, in microseconds as PNNI has it. A UNI carries milliseconds.
 *
 * @param acceptable or {@link Subfields#ABSENT}
 */
public record TransitDelay(int cumulative, int acceptable, boolean networkGenerated) {
    public static final ElementType<TransitDelay> TYPE =
            new ElementType<>(0x42, 13, TransitDelay.class, TransitDelay::read);

    private static final int UNI_CUMULATIVE = 0x01;
    private static final int UNI_MAXIMUM = 0x03;
    private static final int NETWORK_GENERATED = 0x0A;
    private static final int ACCEPTABLE = 0x0B;
    private static final int CUMULATIVE = 0x11;
    private static final int UNI_ANY = 0xFFFF;
    private static final int MICROS_IN_MILLI = 1000;

    private static TransitDelay read(WireReader in) throws MalformedPdu {
        Subfields fields = Subfields.read(in, TransitDelay::width);
        if (fields.has(CUMULATIVE) == fields.has(UNI_CUMULATIVE)) {
            throw new MalformedPdu("a transit delay needs exactly one cumulative value");
        }
        return new TransitDelay(
                micros(fields, CUMULATIVE, UNI_CUMULATIVE),
                micros(fields, ACCEPTABLE, UNI_MAXIMUM),
                fields.has(NETWORK_GENERATED));
    }

    private static int micros(Subfields fields, int inMicros, int inMillis) {
        return fields.has(inMillis)
                ? Math.min(Delays.ANY, fields.get(inMillis) * MICROS_IN_MILLI)
                : fields.get(inMicros);
    }

    private static int width(int id) {
        return switch (id) {
            case NETWORK_GENERATED -> 0;
            case UNI_CUMULATIVE, UNI_MAXIMUM -> 2;
            case ACCEPTABLE, CUMULATIVE -> 3;
            default -> Subfields.ABSENT;
        };
    }

    public Element toElement() {
        return write(
                Element.ATM_FORUM, Subfields.NONE.with(ACCEPTABLE, acceptable).with(CUMULATIVE, cumulative));
    }

    /** Rounds both values up, so that a delay within its bound stays within it. */
    public Element toUniElement() {
        int maximum = acceptable == Delays.ANY ? UNI_ANY : millis(acceptable);
        return write(
                Element.ITU,
                Subfields.NONE.with(UNI_CUMULATIVE, millis(cumulative)).with(UNI_MAXIMUM, maximum));
    }

    private static int millis(int micros) {
        return micros == Subfields.ABSENT ? micros : (micros + MICROS_IN_MILLI - 1) / MICROS_IN_MILLI;
    }

    private Element write(int instruction, Subfields fields) {
        WireWriter out = fields.write(new WireWriter(), TransitDelay::width);
        return TYPE.element(instruction, networkGenerated ? out.u8(NETWORK_GENERATED) : out);
    }
}
