package dev.signalbox.cmip.osi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.testing.Fuzzing;
import dev.signalbox.cmip.testing.Pdus;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;

/** One BER value as a CP, as user data, and as the answer that a manager reads. */
public final class PresentationFuzzer {
    private PresentationFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String ppdu = Fuzzing.hex(input);
        Fuzzing.sendAfterTransport("0d(" + Pdus.SESSION_TERMS + "c2(" + ppdu + "))");
        Fuzzing.sendOnceAssociated("0100 0100" + ppdu);
        try {
            Ber value = Ber.decode(Octets.copyOf(input));
            assertThat(Ber.decodeOwn(value.encode())).isEqualTo(value);
            Presentation.valuesInAnswer(Octets.copyOf(input));
        } catch (MalformedPdu refused) {
            assertThat(refused).hasMessageMatching("(?s).+");
        }
    }
}
