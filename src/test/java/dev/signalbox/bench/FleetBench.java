package dev.signalbox.bench;

import dev.signalbox.testing.Ports;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;

/** GET latency at an air/ground router under four walkers, with its aircraft still and then coming and going. */
final class FleetBench {
    private static final int STILL_ROUND_SECONDS = 4;

    /** Five such rounds outlast the 90 s hold time. */
    private static final int CHURN_ROUND_SECONDS = 19;

    private FleetBench() {}

    static void run(Results results) throws IOException {
        for (int aircraft : List.of(1_000, 10_000)) {
            String size = Results.count(aircraft) + " aircraft";
            int seconds = aircraft == 10_000 ? CHURN_ROUND_SECONDS : STILL_ROUND_SECONDS;
            double[] still = fly(aircraft, 0, STILL_ROUND_SECONDS, size + " still", results);
            double[] churning = fly(aircraft, aircraft / 100, seconds, size + " churning", results);
            for (int round = 0; round < results.rounds(); round++) {
                results.compare(size + " churning, GET p99, us", churning[round], "still", still[round]);
            }
        }
    }

    /** Gives each round's GET p99. */
    private static double[] fly(int aircraft, int rate, int roundSeconds, String label, Results results)
            throws IOException {
        int snmp = Ports.free();
        String subnetwork = "127.0.0.1:" + Ports.free();
        Path file = Scratch.write(
                Scratch.folder("fleet").resolve("router.ini"),
                Routers.node(1, snmp, Ports.free()) + "role = air-ground\ninternal-systems = " + Routers.rdi(1)
                        + "\n[subnetwork vdl]\ntype = vdl\natsc-class = A\nlisten = " + subnetwork + "\n");
        try (Program router = Shipped.run(file);
                Program fleet = Shipped.start(
                        "fleet",
                        "-n",
                        "" + aircraft,
                        "--rate",
                        "" + rate,
                        "--take-off-rate",
                        "1000",
                        "--without-idrp",
                        "0",
                        "vdl:" + subnetwork);
                var inContact = new Probe(snmp, "sbAtnInContact.0")) {
            inContact.awaitAtLeast(aircraft * 98L / 100);
            double[] p99 = underWalkers(snmp, roundSeconds, results.rounds());
            results.add(label + ", in contact at the end", inContact.read());
            results.add(label + ", live heap, MB", Shipped.liveHeapBytes(router) / 1e6);
            String landed = fleet.stop().ok();
            results.add(label + ", joins", Shipped.number(landed, "(\\d+) joins"));
            results.add(label + ", hold timer expiries", Shipped.number(landed, "(\\d+) hold timer"));
            return p99;
        }
    }

    private static double[] underWalkers(int snmp, int roundSeconds, int rounds) {
        String table = Probe.oid("idrpAdjBisTable");
        var done = new AtomicBoolean();
        CompletableFuture<Void> walkers = CompletableFuture.runAsync(() -> {
            while (!done.get()) {
                SnmpLoad.run("-k 4 walk", snmp, table);
            }
        });
        try {
            p99(snmp, STILL_ROUND_SECONDS);
            double[] p99 = new double[rounds];
            for (int round = 0; round < rounds; round++) {
                p99[round] = p99(snmp, roundSeconds);
            }
            return p99;
        } finally {
            done.set(true);
            walkers.join();
        }
    }

    private static double p99(int snmp, int seconds) {
        return SnmpLoad.run("-n 10000000 -d " + seconds + " get", snmp, SnmpLoad.SYS_UP_TIME)
                .get("p99_us");
    }
}
