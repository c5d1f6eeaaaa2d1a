package dev.signalbox.atm.q2931;

import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;

/** The extended QoS parameters: delay variation in microseconds, and loss ratios. Backward is forward plus one. */
public record ExtendedQos(int origin, Subfields subfields) {
    public static final ElementType<ExtendedQos> TYPE =
            new ElementType<>(0xEC, 25, ExtendedQos.class, ExtendedQos::read);

    public static final int ACCEPTABLE_VARIATION = 0x94;
    public static final int CUMULATIVE_VARIATION = 0x96;
    public static final int ACCEPTABLE_LOSS = 0xA2;

    private static ExtendedQos read(WireReader in) throws MalformedPdu {
        int origin = in.u8("origin");
        Subfields subfields = Subfields.read(in, ExtendedQos::width);
        for (int direction = 0; direction <= 1; direction++) {
            if (subfields.has(ACCEPTABLE_VARIATION + direction) && !subfields.has(CUMULATIVE_VARIATION + direction)) {
                throw new MalformedPdu("an acceptable delay variation lacks its cumulative one");
            }
        }
        return new ExtendedQos(origin, subfields);
    }

    private static int width(int id) {
        return switch (id & ~1) {
            case ACCEPTABLE_VARIATION, CUMULATIVE_VARIATION -> 3;
            case ACCEPTABLE_LOSS -> 1;
            default -> Subfields.ABSENT;
        };
    }

    public ExtendedQos with(int id, int forward, int backward) {
        return new ExtendedQos(origin, subfields.with(id, forward).with(id + 1, backward));
    }

    /** af-cs-0173 A.1.4. */
    public ExtendedQos swapped() {
        return new ExtendedQos(origin, subfields.renamed(id -> id ^ 1));
    }

    public Element toElement() {
        return TYPE.element(Element.ATM_FORUM, subfields.write(new WireWriter().u8(origin), ExtendedQos::width));
    }
}
