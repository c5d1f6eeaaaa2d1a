package dev.signalbox.atm.q2931;

import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;

/** The called or calling party soft PVPC/PVCC element. A path has VCI 0, and "any" has neither number. */
public record SoftEndpoint(Selection selection, int vpi, int vci) {
    public static final ElementType<SoftEndpoint> CALLED =
            new ElementType<>(0xE0, 11, SoftEndpoint.class, in -> read(readSelection(in), in));
    public static final ElementType<SoftEndpoint> CALLING =
            new ElementType<>(0xE3, 10, SoftEndpoint.class, in -> read(Selection.ASSIGNED, in));

    private static final int VPI = 0x81;
    private static final int VCI = 0x82;

    /** Who picks the far end's VPI and VCI. */
    public enum Selection {
        ANY(0),
        REQUIRED(2),
        ASSIGNED(4);

        private final int code;

        Selection(int code) {
            this.code = code;
        }
    }

    public SoftEndpoint(Selection selection, Endpoint endpoint) {
        this(selection, endpoint.vpi(), endpoint.vci());
    }

    private static Selection readSelection(WireReader in) throws MalformedPdu {
        return switch (in.u8("selection")) {
            case 0 -> Selection.ANY;
            case 2 -> Selection.REQUIRED;
            case 4 -> Selection.ASSIGNED;
            default -> throw new MalformedPdu("unknown soft PVC selection");
        };
    }

    private static SoftEndpoint read(Selection selection, WireReader in) throws MalformedPdu {
        Subfields fields = Subfields.read(in, id -> id == VPI || id == VCI ? 2 : Subfields.ABSENT);
        if (fields.get(VPI) > Endpoint.MAX_VPI || (selection != Selection.ANY && !fields.has(VPI))) {
            throw new MalformedPdu("a soft PVC's VPI is missing or too large");
        }
        return new SoftEndpoint(selection, Math.max(0, fields.get(VPI)), Math.max(0, fields.get(VCI)));
    }

    public Element toCalled() {
        return CALLED.element(Element.ATM_FORUM, numbers(new WireWriter().u8(selection.code)));
    }

    public Element toCalling() {
        return CALLING.element(Element.ATM_FORUM, numbers(new WireWriter()));
    }

    private WireWriter numbers(WireWriter out) {
        if (selection == Selection.ANY) {
            return out;
        }
        out.u8(VPI).u16(vpi);
        return vci == 0 ? out : out.u8(VCI).u16(vci);
    }
}
