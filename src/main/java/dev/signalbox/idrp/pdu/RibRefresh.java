package dev.signalbox.idrp.pdu;

import dev.signalbox.idrp.route.RibAtt;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import java.util.Arrays;
import java.util.List;

/** The body of a RIB REFRESH (6.7). A count of zero RIB-Atts is how it names the empty one. */
public record RibRefresh(Step step, List<RibAtt> ribAtts) {
    public enum Step {
        REQUEST(1),
        START(2),
        END(3);

        private final int opcode;

        Step(int opcode) {
            this.opcode = opcode;
        }
    }

    public RibRefresh {
        ribAtts = List.copyOf(ribAtts);
    }

    public static RibRefresh decode(WireReader in) throws ProtocolViolation {
        try {
            int opcode = in.u8("opcode");
            Step step = Arrays.stream(Step.values())
                    .filter(each -> each.opcode == opcode)
                    .findFirst()
                    .orElseThrow(Fault.INVALID_OPCODE::violation);
            List<RibAtt> ribAtts = RibAttCodec.decodeSet(in);
            in.expectEnd("the RIB-Atts");
            return new RibRefresh(step, ribAtts.isEmpty() ? List.of(RibAtt.EMPTY) : ribAtts);
        } catch (ProtocolViolation violation) {
            throw violation;
        } catch (MalformedPdu unreadable) {
            throw Fault.UNSUPPORTED_RIB_ATTS.violation();
        }
    }

    public byte[] encode() {
        var out = new WireWriter().u8(step.opcode);
        RibAttCodec.encodeSet(ribAtts.equals(List.of(RibAtt.EMPTY)) ? List.of() : ribAtts, out);
        return out.toArray();
    }
}
