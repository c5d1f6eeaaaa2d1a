package dev.signalbox.cmip.osi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.testing.Fuzzing;
import dev.signalbox.cmip.testing.Pdus;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;

/** One APDU as an AARQ, as an RLRQ, and as the AARE that a manager reads. */
public final class AcseFuzzer {
    private AcseFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String apdu = Fuzzing.hex(input);
        Fuzzing.sendAfterTransport(Pdus.connect(apdu));
        Fuzzing.sendOnceAssociated("09(c1(61{30{02{01} a0{" + apdu + "}}}))");
        try {
            Acse.Response.decode(Ber.decode(Octets.copyOf(input)));
        } catch (MalformedPdu refused) {
            assertThat(refused).hasMessageMatching("(?s).+");
        }
    }
}
