package dev.signalbox.atm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.atm.model.Contract;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.atm.q2931.Delays;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.Message;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.q2931.Rerouting;
import dev.signalbox.atm.q2931.ReroutingServices;
import dev.signalbox.atm.settings.Timers;
import dev.signalbox.atm.status.Totals;
import dev.signalbox.wire.MalformedPdu;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;

/**
 * Feeds messages to a switch that is the source of one call and has a user, two neighbours and an AINI. Each message
 * follows one octet that picks its interface and what happens first. Whatever it is fed, the switch must send only
 * what decodes, and must hold nothing once its links are gone.
 */
final class Q2931Fuzzer {
    private static final int[] INTERFACES = {Layout.UNI, Layout.ifIndexTo("b"), Layout.ifIndexTo("d"), Layout.AINI};
    private static final Layout LAYOUT =
            Layout.ring().link("a-d", 20, 5000, 300, 20).aini("a", "z", false);

    private Q2931Fuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        var bench = new Bench(LAYOUT, "a");
        bench.offer(Layout.UNI, Bench.setupTo(Layout.userAt("c"), Contract.BEST_EFFORT));
        Elements services = ReroutingServices.NONE
                .withIntraDomain(true, SoftService.SYMMETRIC, Set.of())
                .putIn(Elements.NONE);
        bench.answer(
                bench.take(MessageType.SETUP).ref(),
                new Rerouting(Layout.address("c"), 1, null, Delays.NONE).putIn(services));
        var user = new EndSystem(1, null, Timers.DEFAULT, bench, Bench::decode, event -> {});
        user.linkUp();
        user.place(Layout.userAt("c"), false, Contract.BEST_EFFORT);

        for (int at = 0; at < input.length; ) {
            int choice = input[at++];
            int header = Math.min(input.length, at + Message.HEADER_LENGTH);
            int end = Math.min(
                    input.length,
                    header + (((input[Math.max(0, header - 2)] & 0xFF) << 8) | (input[header - 1] & 0xFF)));
            byte[] message = Arrays.copyOfRange(input, at, end);
            at = end;
            prepare(bench, choice);
            bench.engine.receive(INTERFACES[choice & 0x03], message);
            user.receive(message);
            checkReencoding(message);
        }

        Arrays.stream(INTERFACES).forEach(bench.engine::linkDown);
        user.linkDown();
        for (int i = 0; i < 3; i++) {
            bench.work();
            bench.clock.advance(Duration.ofMinutes(1));
        }
        assertThat(bench.engine
                        .interfaces()
                        .rows()
                        .mapToLong(link -> link.connections() + link.reservedIn() + link.reservedOut()))
                .containsOnly(0L);
        assertThat(bench.engine.totals().get(Totals.Count.CALLS)).isZero();
        assertThat(bench.engine.totals().get(Totals.Count.ENDPOINT_KEYS)).isZero();
        assertThat(bench.clock.runningTimers()).isZero();
        assertThat(user.isIdle()).isTrue();
    }

    private static void prepare(Bench bench, int choice) {
        if ((choice & 0x04) != 0) {
            bench.engine.channels().rows().forEach(call -> bench.engine.softReroute(call.endpoint()));
        }
        if ((choice & 0x08) != 0) {
            bench.work();
        }
        if ((choice & 0x10) != 0) {
            bench.clock.advance(Duration.ofSeconds(5));
        }
        if ((choice & 0xE0) == 0xE0) {
            bench.engine.restart(INTERFACES[choice & 0x03]);
        }
    }

    private static void checkReencoding(byte[] bytes) {
        Message message;
        try {
            message = Message.decode(bytes);
        } catch (MalformedPdu refused) {
            return;
        }
        assertThat(Bench.decode(message.encode())).isEqualTo(message);
    }
}
