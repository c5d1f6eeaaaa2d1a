package dev.signalbox.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Ports;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Tools;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Polls a switch whose rows are established calls, turn about with net-snmp serving a table of the same size. */
final class ReadBench {
    private static final String VC_TABLE = "1.3.6.1.4.1.353.5.9.3.1.1.4";
    private static final int COLUMNS = 10;
    private static final int WARM_UP_ROUNDS = 2;
    private static final int SECURE_WARM_UP_WALKS = 8;
    private static final String PEER = "net-snmp";

    /** Two edge switches in processes of their own, and the peer. */
    private record Stage(int calls, int ours, int theirs, Program source, Program destination, Program peer)
            implements AutoCloseable {
        static Stage of(int calls) throws IOException {
            var switches = new Switches(2, calls);
            int peerPort = Ports.free();
            var stage = new Stage(
                    calls,
                    switches.snmpPort(0),
                    peerPort,
                    Shipped.run(switches.file(0)),
                    Shipped.run(switches.file(1)),
                    Program.start(List.of("target/bench/netsnmp_peer", "" + peerPort, "" + calls), NetSnmp.ENVIRONMENT)
                            .awaitOutput("ready"));
            try (var connected = new Probe(stage.ours, "sbAtmSoftPvcsConnected.0")) {
                connected.awaitAtLeast(calls);
            }
            return stage;
        }

        @Override
        public void close() {
            List.of(source, destination, peer).forEach(Program::close);
        }
    }

    private ReadBench() {}

    static void run(Results results) throws IOException {
        try (Stage small = Stage.of(10_000);
                Stage medium = Stage.of(100_000);
                Stage large = Stage.of(1_000_000)) {
            // Such a walk is only 2,000 requests, and the JVM optimises code once it has run some 15,000 times.
            for (int walk = 0; walk < SECURE_WARM_UP_WALKS; walk++) {
                secureWalk(small, small.ours);
                secureWalk(small, small.theirs);
            }
            for (int round = -WARM_UP_ROUNDS; round < results.rounds(); round++) {
                Results into = round < 0 ? new Results(0) : results;
                compareWalks(into, small);
                into.compare(
                        "v3 walk of 10,000 calls, varbinds/s",
                        secureWalk(small, small.ours),
                        PEER,
                        secureWalk(small, small.theirs));
                into.compare("GET with 16 outstanding, per s", gets(medium.ours), PEER, gets(medium.theirs));
                double atATenth = compareWalks(into, medium);
                if (round >= -1) {
                    double rate = walk(large, large.ours);
                    into.add("Walk of 1,000,000 calls, varbinds/s", rate);
                    into.add("Walk of 1,000,000 calls, ratio to 100,000", rate / atATenth);
                }
            }
            for (Stage stage : List.of(medium, large)) {
                String size = " of " + Results.count(stage.calls) + " calls, whole live heap a call, bytes";
                results.add("Source" + size, Shipped.liveHeapBytes(stage.source) / stage.calls);
                results.add("Destination" + size, Shipped.liveHeapBytes(stage.destination) / stage.calls);
            }
            results.add("Source of 1,000,000 calls, resident MB", Shipped.residentMegabytes(large.source));
        }
    }

    private static double compareWalks(Results results, Stage stage) {
        double ours = walk(stage, stage.ours);
        results.compare(
                "Walk of " + Results.count(stage.calls) + " calls, varbinds/s", ours, PEER, walk(stage, stage.theirs));
        return ours;
    }

    private static double walk(Stage stage, int port) {
        SnmpLoad walk = SnmpLoad.run("-r 50 walk", port, VC_TABLE);
        assertThat(walk.get("varbinds")).isEqualTo((double) COLUMNS * stage.calls);
        return walk.get("varbinds_per_s");
    }

    private static double gets(int port) {
        return SnmpLoad.run("-w 16 -n 100000 get", port, SnmpLoad.SYS_UP_TIME).get("requests_per_s");
    }

    private static double secureWalk(Stage stage, int port) {
        List<String> command = new ArrayList<>(List.of(Tools.require("snmpbulkwalk")));
        command.addAll(
                List.of("-v3 -l authPriv -u bench -a SHA-256 -A benchpass -x AES -X benchpass -Cr50 -On".split(" ")));
        command.addAll(List.of("127.0.0.1:" + port, VC_TABLE));
        Map<String, String> withoutMibs = new HashMap<>(NetSnmp.ENVIRONMENT);
        withoutMibs.put("MIBS", "");
        long start = System.nanoTime();
        try (Program walker = Program.start(command, withoutMibs)) {
            ProcessHandle.of(walker.pid()).ifPresent(process -> process.onExit().join());
            double seconds = Results.secondsSince(start);
            assertThat(walker.awaitExit()
                            .ok()
                            .lines()
                            .filter(line -> line.startsWith("." + VC_TABLE))
                            .count())
                    .isGreaterThanOrEqualTo((long) COLUMNS * stage.calls);
            return COLUMNS * stage.calls / seconds;
        }
    }
}
