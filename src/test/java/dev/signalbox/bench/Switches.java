package dev.signalbox.bench;

import dev.signalbox.testing.Agent;
import dev.signalbox.testing.Ports;
import dev.signalbox.testing.Scratch;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Files for switches in a ring, with soft PVCs from the first to the one opposite. Two switches share one link. */
final class Switches {
    private static final String USER = """
            [user bench]
            auth = SHA-256
            auth-passphrase = benchpass
            privacy = AES-128
            privacy-passphrase = benchpass
            access = read
            """;
    private static final String CALLS = """
            [soft-pvc load]
            port = 10
            vci = 32
            count = %d
            to = s%d:10
            [filter 1]
            hard = intra-domain
            soft = symmetric
            """;

    private final Path folder = Scratch.folder("switches").resolve("nodes");
    private final Map<Integer, Integer> snmpPorts = new HashMap<>();

    Switches(int switches, int calls) {
        var topology = new StringBuilder();
        for (int i = 0; i < switches; i++) {
            topology.append("[switch s%d]\naddress = 39%024x%012x00\nsignalling = 127.0.0.1:%d\n"
                    .formatted(i, i + 1, i + 1, Ports.free()));
            if (switches > 2 || i == 0) {
                // The weights make the way out of ifIndex 1 of the first switch the best.
                topology.append(
                        "[link l%d]\nends = s%d:1, s%d:2\nweight = %d\n".formatted(i, i, (i + 1) % switches, 100 + i));
            }
            snmpPorts.put(i, Ports.free());
            Scratch.write(
                    file(i),
                    Agent.basics("s" + i, snmpPort(i))
                            + USER
                            + "[atm]\nswitch = s%d\ntopology = ring.topology\n[port 10]\n".formatted(i)
                            + (i == 0 ? CALLS.formatted(calls, switches / 2) : ""));
        }
        Scratch.write(folder.resolve("ring.topology"), topology.toString());
    }

    Path folder() {
        return folder;
    }

    Path file(int number) {
        return folder.resolve("s" + number + ".ini");
    }

    int snmpPort(int number) {
        return snmpPorts.get(number);
    }
}
