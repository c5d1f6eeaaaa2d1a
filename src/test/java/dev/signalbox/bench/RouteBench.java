package dev.signalbox.bench;

import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Patience;
import dev.signalbox.testing.Ports;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A feeder sends ready-made UPDATEs, each with a path of its own, to one router, and the clock stops when a second
 * router behind it has them all. Both routers are new processes in each round, for us and for BIRD. Ours are timed
 * again once they have passed on and withdrawn a few such tables, by when the JVM has compiled their code.
 */
final class RouteBench {
    private static final int WARMING_ROUTES = 200_000;

    private record Seconds(double cold, double warm) {}

    private RouteBench() {}

    static void run(Results results) throws IOException {
        for (int round = 0; round < results.rounds(); round++) {
            for (int routes : List.of(10_000, 100_000)) {
                String size = Results.count(routes) + " routes";
                Seconds ours = ours(routes, size, results);
                double bird = Bird.secondsToPassOn(routes);
                results.compare(size + ", new JVM, s", ours.cold, "BIRD", bird);
                results.compare(size + ", warm JVM, s", ours.warm, "BIRD", bird);
            }
        }
    }

    private static Seconds ours(int routes, String size, Results results) throws IOException {
        int feederPort = Ports.free();
        int middlePort = Ports.free();
        int lastPort = Ports.free();
        int lastSnmp = Ports.free();
        Path folder = Scratch.folder("routes");
        Path middleFile = Scratch.write(
                folder.resolve("middle.ini"),
                Routers.node(2, Ports.free(), middlePort) + Routers.neighbor(3, lastPort)
                        + Routers.neighbor(1, feederPort) + "mode = passive\n");
        Path lastFile = Scratch.write(
                folder.resolve("last.ini"), Routers.node(3, lastSnmp, lastPort) + Routers.neighbor(2, middlePort));
        try (Program middle = Shipped.run(middleFile);
                Program last = Shipped.run(lastFile);
                var arrived = new Probe(lastSnmp, "idrpDestinations.0");
                var feeder = new IdrpFeeder(feederPort, middlePort)) {
            Patience.await()
                    .until(() ->
                            NetSnmp.v2c(lastSnmp).walk("idrpAdjBisState").get(0).endsWith("established"));
            feeder.open();
            double cold = secondsToPassOn(feeder, 0, routes, arrived);
            double warm = cold;
            for (int first = routes; first <= WARMING_ROUTES; first += routes) {
                feeder.send(feeder.withdrawing(first - routes, routes));
                Shipped.until(() -> arrived.read() == 0);
                warm = secondsToPassOn(feeder, first, routes, arrived);
            }
            results.add(size + ", live heap of the middle router, MB", Shipped.liveHeapBytes(middle) / 1e6);
            last.kill();
            return new Seconds(cold, warm);
        }
    }

    private static double secondsToPassOn(IdrpFeeder feeder, int first, int routes, Probe arrived) throws IOException {
        List<byte[]> updates = feeder.advertising(first, routes);
        long start = System.nanoTime();
        feeder.send(updates);
        arrived.awaitAtLeast(routes);
        return Results.secondsSince(start);
    }
}
