package dev.signalbox.bench;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What bench/run runs. It prints a table of medians; nothing here passes or fails on a time. */
@Command(name = "bench/run", mixinStandardHelpOptions = true)
public final class Benchmarks implements Callable<Integer> {
    enum Suite {
        IDLE,
        READS,
        REROUTE,
        ROUTES,
        FLEET,
        PAGE
    }

    @Option(names = "--rounds")
    int rounds = 5;

    @Parameters
    List<Suite> suites = List.of(Suite.values());

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        for (Suite suite : suites) {
            var results = new Results(rounds);
            switch (suite) {
                case IDLE -> IdleBench.run(results);
                case READS -> ReadBench.run(results);
                case REROUTE -> RerouteBench.run(results);
                case ROUTES -> RouteBench.run(results);
                case FLEET -> FleetBench.run(results);
                case PAGE -> PageBench.run(results);
            }
            results.print(suite.name());
        }
        return 0;
    }
}
