package dev.signalbox.atm.q2931;

import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;

/** The connection identifier. With one signalling channel a link, a VPCI is the VPI. */
public record ConnectionId(Choice choice, int vpi, int vci) {
    public static final ElementType<ConnectionId> TYPE =
            new ElementType<>(0x5A, 9, ConnectionId.class, ConnectionId::read);

    private static final int EXPLICIT_VPCI = 0x88;

    /** What the VCI field means. */
    public enum Choice {
        THIS_VCI(0),
        ANY_VCI(1),
        WHOLE_PATH(4);

        private final int code;

        Choice(int code) {
            this.code = code;
        }
    }

    public static ConnectionId of(Endpoint endpoint) {
        return new ConnectionId(
                endpoint.isPath() ? Choice.WHOLE_PATH : Choice.THIS_VCI, endpoint.vpi(), endpoint.vci());
    }

    private static ConnectionId read(WireReader in) throws MalformedPdu {
        Choice choice = switch (in.u8("preference") & 0x07) {
            case 0 -> Choice.THIS_VCI;
            case 1 -> Choice.ANY_VCI;
            // Implementations disagree on the code for "no VCI".
            case 2, 4 -> Choice.WHOLE_PATH;
            default -> throw new MalformedPdu("unknown channel preference");
        };
        int vpi = in.u16("VPCI");
        int vci = in.u16("VCI");
        return new ConnectionId(choice, vpi, choice == Choice.THIS_VCI ? vci : 0);
    }

    public Element toElement() {
        return TYPE.element(
                Element.ITU,
                new WireWriter().u8(EXPLICIT_VPCI | choice.code).u16(vpi).u16(vci));
    }
}
