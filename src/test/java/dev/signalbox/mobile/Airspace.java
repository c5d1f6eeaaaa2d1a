package dev.signalbox.mobile;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Snpa;
import dev.signalbox.clnp.pdu.ClnpPdu;
import dev.signalbox.clnp.pdu.Hello;
import dev.signalbox.mobile.pdu.Ish;
import dev.signalbox.testing.ManualClock;
import dev.signalbox.wire.MalformedPdu;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** Routers joined by datagrams in memory, on a manual clock. */
final class Airspace {
    record Datagram(Snpa from, Snpa to, byte[] npdu) {
        /** Null unless it is a well-formed ISH. */
        Ish ish() {
            try {
                return Hello.isEsIs(npdu) ? Ish.decode(npdu) : null;
            } catch (MalformedPdu malformed) {
                return null;
            }
        }

        boolean isOpen() {
            try {
                return !Hello.isEsIs(npdu) && ClnpPdu.decode(npdu).data().get(3) == 1;
            } catch (MalformedPdu malformed) {
                return false;
            }
        }
    }

    static final Duration LATENCY = Duration.ofMillis(10);

    final ManualClock clock = new ManualClock();
    final List<Datagram> sent = new ArrayList<>();
    private final Map<Snpa, BiConsumer<Snpa, byte[]>> listeners = new HashMap<>();
    private Predicate<Datagram> lost = datagram -> false;
    private boolean recording = true;

    static Snpa at(int port) {
        return new Snpa(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
    }

    /** A ground router of routing domain {@code number}, whose own port is that number too. */
    TestRouter ground(int number, String role, String more) {
        return router(TestRouter.groundNet(number), role, "listen = 127.0.0.1:" + number + "\n" + more);
    }

    TestRouter airGround(int number, String more) {
        return ground(number, "air-ground", more);
    }

    TestRouter aircraft(int address, String more) {
        return router(AircraftId.of("LOT", address).routerNet(), "airborne", more);
    }

    /** @param more further keys of [bis], then further sections */
    TestRouter router(Nsap net, String role, String more) {
        Nsap rdi = AircraftId.of(net).rdi();
        return new TestRouter(
                this,
                "[bis]\nnet = %s\nrdi = %s\ninternal-systems = %s\nrole = %s\n%s".formatted(net, rdi, rdi, role, more));
    }

    static String subnetwork(String type, int port, String... keys) {
        return "[subnetwork %s-%d]\ntype = %s\nlisten = 127.0.0.1:%d\n%s\n"
                .formatted(type, port, type, port, String.join("\n", keys));
    }

    static String neighbor(int number, String... keys) {
        Nsap net = TestRouter.groundNet(number);
        return "[neighbor n%d]\nnet = %s\nrdi = %s\n%s\n"
                .formatted(number, net, AircraftId.of(net).rdi(), String.join("\n", keys));
    }

    /** A neighbour at its own port, approved for every ATSC class. */
    static String wiredNeighbor(int number) {
        return neighbor(number, "address = 127.0.0.1:" + number, "atsc-class = A");
    }

    void listen(Snpa address, BiConsumer<Snpa, byte[]> receiver) {
        listeners.put(address, receiver);
    }

    void send(Snpa from, Snpa to, byte[] npdu) {
        var datagram = new Datagram(from, to, npdu);
        if (recording) {
            sent.add(datagram);
        }
        if (!lost.test(datagram)) {
            clock.schedule(
                    LATENCY,
                    () -> listeners.getOrDefault(to, (sender, pdu) -> {}).accept(from, npdu));
        }
    }

    void lose(Predicate<Datagram> which) {
        lost = which;
    }

    /** Loses all that goes to or from the port. */
    void cut(int port) {
        lose(datagram -> datagram.from.equals(at(port)) || datagram.to.equals(at(port)));
    }

    void mend() {
        lose(datagram -> false);
    }

    void stopRecording() {
        recording = false;
    }

    boolean isRecording() {
        return recording;
    }

    void run(int seconds) {
        clock.advance(Duration.ofSeconds(seconds));
    }

    List<Datagram> ishsFrom(int port) {
        return sent.stream()
                .filter(datagram -> datagram.from.equals(at(port)) && datagram.ish() != null)
                .toList();
    }

    /** The port that sent the first OPEN. */
    int firstToOpen() {
        return sent.stream()
                .filter(Datagram::isOpen)
                .findFirst()
                .orElseThrow()
                .from
                .address()
                .getPort();
    }
}
