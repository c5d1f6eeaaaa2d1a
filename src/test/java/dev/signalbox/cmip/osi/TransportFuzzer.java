package dev.signalbox.cmip.osi;

import dev.signalbox.cmip.testing.Fuzzing;
import dev.signalbox.wire.Octets;

/** A TCP stream, in two reads: TPKT and COTP, and whatever lies above them. */
public final class TransportFuzzer {
    private TransportFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Fuzzing.converse(manager -> {
            manager.write(Octets.copyOf(input, 0, input.length / 3));
            manager.write(Octets.copyOf(input, input.length / 3, input.length));
        });
    }
}
