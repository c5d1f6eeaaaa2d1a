package dev.signalbox.clnp.forward;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.pdu.ClnpPdu;
import dev.signalbox.clnp.pdu.Hello;
import dev.signalbox.testing.ManualClock;
import dev.signalbox.wire.MalformedPdu;
import java.time.Duration;
import java.util.Arrays;

/** The input is CLNP PDUs and hellos, each behind a two-octet length. Whatever the forwarder sends must decode. */
public final class ClnpFuzzer {
    private static final Nsap HERE = Nsap.parse("49.01.00");
    private static final Nsap NEXT = Nsap.parse("49.02.00");

    private ClnpFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        var clock = new ManualClock();
        var forwarder = new Forwarder(HERE, clock, (destination, demand) -> NEXT, pdu -> require(!pdu.isPartial()));
        forwarder.addLink(NEXT, new Link() {
            @Override
            public void send(byte[] npdu) {
                require(npdu.length <= maxPduSize() && survivesReencoding(npdu));
            }

            @Override
            public int maxPduSize() {
                return SMALLEST_MAXIMUM;
            }
        });
        int at = 0;
        while (at + 2 <= input.length) {
            int end = Math.min(input.length, at + 2 + ((input[at] & 0xff) << Byte.SIZE) + (input[at + 1] & 0xff));
            byte[] npdu = Arrays.copyOfRange(input, at + 2, end);
            survivesReencoding(npdu);
            forwarder.receive(npdu);
            at = end;
        }
        clock.advance(Duration.ofSeconds(128));
        require(clock.runningTimers() == 0);
    }

    /** False for a PDU that the codec refuses in the first place. */
    private static boolean survivesReencoding(byte[] npdu) {
        boolean decoded = false;
        try {
            if (Hello.isEsIs(npdu)) {
                Hello hello = Hello.decode(npdu);
                decoded = true;
                require(Hello.decode(hello.encode()).equals(hello));
            } else {
                ClnpPdu pdu = ClnpPdu.decode(npdu);
                decoded = true;
                require(ClnpPdu.decode(pdu.encode()).equals(pdu));
            }
        } catch (MalformedPdu refusal) {
            require(!decoded);
        }
        return decoded;
    }

    private static void require(boolean invariant) {
        if (!invariant) {
            throw new AssertionError();
        }
    }
}
