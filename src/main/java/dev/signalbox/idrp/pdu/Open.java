package dev.signalbox.idrp.pdu;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.route.RibAtt;
import java.util.List;

/**
 * The body of an OPEN.
 *
 * @param ribAtts without the empty RIB-Att, which every BIS supports
 * @param authenticationCode as on the wire, from 1
 */
public record Open(
        int version,
        int holdSeconds,
        int maxPduSize,
        Nsap rdi,
        List<RibAtt> ribAtts,
        List<Nsap> confederations,
        int authenticationCode) {
    public static final int INTEGRITY_ONLY = 1;
    public static final int WITH_PASSWORD = 3;

    public Open {
        ribAtts = List.copyOf(ribAtts);
        confederations = List.copyOf(confederations);
    }

    public boolean supports(RibAtt ribAtt) {
        return ribAtt.equals(RibAtt.EMPTY) || ribAtts.contains(ribAtt);
    }
}
