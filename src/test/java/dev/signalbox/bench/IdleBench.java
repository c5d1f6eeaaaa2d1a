package dev.signalbox.bench;

import dev.signalbox.testing.Lab;
import dev.signalbox.testing.Program;
import java.util.List;

/** One node of the lab by itself: the time from launch to "ready", and its memory after it has answered some polls. */
final class IdleBench {
    private IdleBench() {}

    static void run(Results results) {
        var lab = new Lab();
        for (int round = -1; round < results.rounds(); round++) {
            for (String node : List.of("switch-a", "ground-2")) {
                long start = System.nanoTime();
                try (Program agent = Shipped.run(lab.folder().resolve(node + ".ini"))) {
                    double seconds = Results.secondsSince(start);
                    SnmpLoad.run("-n 100 get", lab.snmpPort(node), SnmpLoad.SYS_UP_TIME);
                    // The first start makes the store.
                    if (round >= 0) {
                        results.add(node + " ready, s", seconds);
                        results.add(node + " resident, MB", Shipped.residentMegabytes(agent));
                    }
                    agent.stop();
                }
            }
        }
    }
}
