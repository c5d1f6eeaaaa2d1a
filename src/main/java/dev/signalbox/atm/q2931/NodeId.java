package dev.signalbox.atm.q2931;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;

/** A PNNI node ID. */
public record NodeId(Octets octets) {
    /** Every switch is a lowest-level node of one peer group. */
    public static final int LEVEL = 96;

    private static final int LENGTH = 22;
    private static final int LOWEST_LEVEL_NODE = 0xA0;

    public static NodeId of(AtmAddress address) {
        return new NodeId(Octets.of(LEVEL, LOWEST_LEVEL_NODE).concat(address.octets()));
    }

    static NodeId read(WireReader in) throws MalformedPdu {
        return new NodeId(in.octets(LENGTH, "node ID"));
    }
}
