package dev.signalbox.mobile;

import static dev.signalbox.mobile.Airspace.subnetwork;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.mobile.pdu.Ish;
import dev.signalbox.wire.MalformedPdu;

/** Decodes an ISH, then gives it to an air/ground router and to an aircraft that is calling. */
public final class IshFuzzer {
    private IshFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Ish ish;
        try {
            ish = Ish.decode(input);
        } catch (MalformedPdu refused) {
            return;
        }
        var sky = new Airspace();
        TestRouter ground = sky.airGround(1, subnetwork("vdl", 100, "allow = default"));
        TestRouter aircraft = sky.aircraft(1, subnetwork("vdl", 200));
        aircraft.join(200, 0, 101);
        for (int i = 0; i < 2; i++) {
            ground.subnetwork(100).receive(Airspace.at(201), input);
            aircraft.subnetwork(200).receive(Airspace.at(101), input);
            sky.run(3);
        }
        try {
            assertThat(Ish.decode(ish.encode())).isEqualTo(ish);
        } catch (MalformedPdu ourOwn) {
            throw new AssertionError(ourOwn);
        }
    }
}
