package dev.signalbox.bench;

import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Program;
import java.io.IOException;

/** Fails the link under all the calls of a ring of four switches in one process. Each round has a new process. */
final class RerouteBench {
    private RerouteBench() {}

    static void run(Results results) throws IOException {
        for (int round = 0; round < results.rounds(); round++) {
            failLinkUnder(25_000, results);
            failLinkUnder(250_000, results);
        }
    }

    private static void failLinkUnder(int calls, Results results) throws IOException {
        var ring = new Switches(4, calls);
        int source = ring.snmpPort(0);
        try (Program process = Shipped.run(ring.folder());
                var connected = new Probe(source, "sbAtmSoftPvcsConnected.0");
                var rerouted = new Probe(source, "sbAtmHardReroutes.0");
                var lost = new Probe(source, "sbAtmHardRerouteFailures.0")) {
            connected.awaitAtLeast(calls);

            long start = System.nanoTime();
            NetSnmp.v2c(source).set("ifAdminStatus.1", "=", "down");
            Shipped.until(() -> rerouted.read() + lost.read() >= calls);

            String size = Results.count(calls) + " calls";
            results.add(size + " rerouted, s", Results.secondsSince(start));
            results.add(size + ", lost", lost.read());
            results.add(size + ", resident MB", Shipped.residentMegabytes(process));
        }
    }
}
