package dev.signalbox.e2e.idrp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.testing.Agent;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Patience;
import dev.signalbox.testing.Ports;
import dev.signalbox.testing.Scratch;
import dev.signalbox.wire.Octets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A router of a test network: alone in routing domain {@code number}, on ports of its own. */
record Site(int number, int snmpPort, int bisPort) {
    static Site numbered(int number) {
        return new Site(number, Ports.free(), Ports.free());
    }

    Nsap rdi() {
        return Nsap.parse("47.0027.81.835a5a.00.%06x".formatted(number));
    }

    Nsap net() {
        return Nsap.parse(rdi() + ".0001.000000000001.00");
    }

    String address() {
        return "127.0.0.1:" + bisPort;
    }

    NetSnmp snmp() {
        return NetSnmp.v2c(snmpPort);
    }

    /** The node's file up to the end of [bis], with timers short enough for a test. */
    String config() {
        return Agent.basics("site-" + number, snmpPort) + """
                [bis]
                net = %s
                rdi = %s
                listen = %s
                internal-systems = %s
                close-wait-delay = 200ms
                restart-delay = 100ms
                retransmission-time = 500ms
                min-route-advertisement-interval = 0
                min-rd-origination-interval = 0
                """.formatted(net(), rdi(), address(), rdi());
    }

    /** The section by which another router names this one. */
    String asNeighbor(String... lines) {
        return "[neighbor site-%d]\nnet = %s\nrdi = %s\naddress = %s\n%s\n"
                .formatted(number, net(), rdi(), address(), String.join("\n", lines));
    }

    /** This site as seen through a relay. */
    Site at(int port) {
        return new Site(number, snmpPort, port);
    }

    Path write(Path folder, String... rest) {
        return Scratch.write(folder.resolve("site-" + number + ".ini"), config() + String.join("\n", rest));
    }

    /** Its instance of a column that is indexed by NET. */
    String in(String column) {
        return column + index(net().octets());
    }

    /** The index of its domain's prefix. */
    String prefixIndex() {
        return index(rdi().octets()) + ".88";
    }

    void awaitValue(String object, String value) {
        Patience.eventually(() -> assertThat(snmp().get(object)).as(object).isEqualTo(value));
    }

    void awaitEstablished(Site neighbor) {
        awaitValue(neighbor.in("idrpAdjBisState"), "established");
    }

    static String index(Octets octets) {
        return "." + octets.length()
                + IntStream.range(0, octets.length())
                        .mapToObj(at -> "." + octets.get(at))
                        .collect(Collectors.joining());
    }
}
