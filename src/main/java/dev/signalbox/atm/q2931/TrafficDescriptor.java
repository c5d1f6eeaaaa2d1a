package dev.signalbox.atm.q2931;

import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;

/** The ATM traffic descriptor. Each backward identifier is its forward one plus {@link #BACKWARD}. */
public record TrafficDescriptor(Subfields subfields) {
    public static final ElementType<TrafficDescriptor> TYPE =
            new ElementType<>(0x59, 70, TrafficDescriptor.class, TrafficDescriptor::read);

    public static final int FORWARD = 0;
    public static final int BACKWARD = 1;
    public static final int PEAK_CLP0 = 0x82;
    public static final int PEAK = 0x84;
    public static final int SUSTAINABLE_CLP0 = 0x88;
    public static final int SUSTAINABLE = 0x90;
    public static final int MINIMUM = 0x92;
    public static final int BURST_CLP0 = 0xA0;
    public static final int BURST = 0xB0;
    public static final int BEST_EFFORT = 0xBE;
    public static final int OPTIONS = 0xBF;
    /** GFR. Our own code point, since we found no source for the real one. */
    public static final int BURST_CELL_TOLERANCE = 0xB2;
    /** GFR. Also our own. */
    public static final int FRAME_SIZE = 0xB4;

    private static TrafficDescriptor read(WireReader in) throws MalformedPdu {
        Subfields subfields = Subfields.read(in, TrafficDescriptor::width);
        if (!subfields.has(PEAK) || !subfields.has(PEAK + BACKWARD)) {
            throw new MalformedPdu("a traffic descriptor lacks a peak cell rate");
        }
        return new TrafficDescriptor(subfields);
    }

    private static int width(int id) {
        return switch (id & ~BACKWARD) {
            case PEAK_CLP0, PEAK, SUSTAINABLE_CLP0, SUSTAINABLE, MINIMUM, BURST_CLP0, BURST, BURST_CELL_TOLERANCE -> 3;
            case FRAME_SIZE -> 2;
            case BEST_EFFORT -> id == OPTIONS ? 1 : 0;
            default -> Subfields.ABSENT;
        };
    }

    public boolean isBestEffort() {
        return subfields.has(BEST_EFFORT);
    }

    /** The cells a second that admission control sets aside in one direction. */
    public int demand(ServiceCategory category, int direction) {
        int peak = subfields.get(PEAK + direction);
        int sustainable = Math.max(subfields.get(SUSTAINABLE + direction), subfields.get(SUSTAINABLE_CLP0 + direction));
        return switch (category) {
            case CBR, OTHER -> peak;
            case RT_VBR, NRT_VBR -> sustainable == Subfields.ABSENT ? peak : sustainable;
            case ABR, GFR -> Math.max(0, subfields.get(MINIMUM + direction));
            case UBR -> 0;
        };
    }

    /** af-cs-0173 B.1. */
    public TrafficDescriptor swapped() {
        Subfields swapped = subfields.renamed(id -> id == BEST_EFFORT || id == OPTIONS ? id : id ^ BACKWARD);
        int options = subfields.get(OPTIONS);
        if (options != Subfields.ABSENT) {
            // Bits 8 and 7 are frame discard each way, bits 2 and 1 tagging.
            swapped = swapped.with(OPTIONS, (options & 0x3C) | ((options & 0x82) >> 1) | ((options & 0x41) << 1));
        }
        return new TrafficDescriptor(swapped);
    }

    public Element toElement() {
        return TYPE.element(Element.ITU, subfields.write(new WireWriter(), TrafficDescriptor::width));
    }
}
