package dev.signalbox.mobile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.mobile.pdu.CoverageEvent;
import dev.signalbox.wire.MalformedPdu;

/** Decodes a join or leave event, then gives it to a router that makes the calls. */
public final class CoverageEventFuzzer {
    private CoverageEventFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        CoverageEvent event;
        try {
            event = CoverageEvent.decode(input);
        } catch (MalformedPdu refused) {
            return;
        }
        var sky = new Airspace();
        TestRouter ground = sky.airGround(1, "[mobile]\nmax-aircraft = 2\n" + Airspace.subnetwork("mode-s", 100));
        ground.subnetwork(100).receiveEvent(input);
        sky.run(3);
        assertThat(ground.circuitStates()).hasSizeLessThanOrEqualTo(4);
        try {
            assertThat(CoverageEvent.decode(event.encode())).isEqualTo(event);
        } catch (MalformedPdu ourOwn) {
            throw new AssertionError(ourOwn);
        }
    }
}
