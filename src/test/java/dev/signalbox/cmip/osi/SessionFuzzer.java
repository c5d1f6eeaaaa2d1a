package dev.signalbox.cmip.osi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.cmip.testing.Fuzzing;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;

/** One session message, before and after association. */
public final class SessionFuzzer {
    private SessionFuzzer() {}

    /** Loads the classes before the time limit on an input applies. */
    public static void fuzzerInitialize() throws MalformedPdu {
        fuzzerTestOneInput(new byte[0]);
    }

    public static void fuzzerTestOneInput(byte[] input) throws MalformedPdu {
        String message = Fuzzing.hex(input);
        Fuzzing.sendAfterTransport(message);
        Fuzzing.sendOnceAssociated(message);
        Spdu spdu;
        try {
            spdu = Spdu.decode(Octets.hex(message));
        } catch (MalformedPdu refused) {
            return;
        }
        assertThat(Spdu.decode(spdu.encode())).isEqualTo(spdu);
    }
}
