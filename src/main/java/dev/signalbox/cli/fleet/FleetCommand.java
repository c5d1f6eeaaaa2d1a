package dev.signalbox.cli.fleet;

import dev.signalbox.cli.CommandFailure;
import dev.signalbox.cli.OptionType;
import dev.signalbox.cli.Signals;
import dev.signalbox.config.ini.Values;
import dev.signalbox.config.mobile.FleetConfig;
import dev.signalbox.manage.StartupFailure;
import dev.signalbox.mobile.fleet.FleetSettings;
import dev.signalbox.mobile.fleet.GroundStation;
import dev.signalbox.node.NodeLoop;
import dev.signalbox.node.mobile.Fleet;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "fleet",
        sortOptions = false,
        header = "Fly aircraft against air/ground routers.",
        description = "Each is a real airborne router on a socket of its own. They join, hand over and leave in a"
                + " pattern that the seed fixes. When the time is up, or on Ctrl-C, they all leave.",
        footerHeading = "%nExamples:%n",
        footer = {"  signalbox fleet -n 50", "  signalbox fleet -n 10000 --rate 100 --duration 5m vdl:127.0.0.1:4760"})
public final class FleetCommand implements Callable<Integer> {
    private static final String ROW = "%7s %11s %10s %9s %9s %10s %14s%n";
    private static final int SECONDS_BEFORE_HINT = 5;
    private static final String HINT =
            "check that an air/ground router has a [subnetwork] of that type at that address,"
                    + " and that its log shows no refusal";

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "TYPE:HOST:PORT",
            converter = StationType.class,
            description = "A subnetwork of an air/ground router. TYPE is vdl, mode-s, amss, gatelink or hf."
                    + " Default: the VDL subnetworks of the bundled lab.")
    private List<GroundStation> stations = new ArrayList<>();

    @Option(
            names = {"-n", "--aircraft"},
            paramLabel = "N",
            description = "How many. Default: ${DEFAULT-VALUE}")
    private int aircraft = FleetSettings.DEFAULT_AIRCRAFT;

    @Option(
            names = "--rate",
            paramLabel = "N",
            description = "Leaves, returns and handovers a second, once all have joined; 0 for none."
                    + " Default: ${DEFAULT-VALUE}")
    private double rate = 1;

    @Option(
            names = "--take-off-rate",
            paramLabel = "N",
            description = "First joins a second. Default: ${DEFAULT-VALUE}")
    private int takeOffs = FleetSettings.DEFAULT_TAKE_OFFS;

    @Option(
            names = "--duration",
            paramLabel = "TIME",
            converter = OptionType.Time.class,
            description = "Such as 90s or 5m. Default: until stopped.")
    private Duration duration = Duration.ofNanos(Long.MAX_VALUE);

    @Option(
            names = "--overlap",
            paramLabel = "TIME",
            converter = OptionType.Time.class,
            description = "How long a handover keeps both links. Default: 10s")
    private Duration overlap = FleetSettings.DEFAULT_OVERLAP;

    @Option(
            names = "--without-idrp",
            paramLabel = "PERCENT",
            description = "The share of aircraft that do not run IDRP. Default: ${DEFAULT-VALUE}")
    private int withoutIdrp = FleetSettings.DEFAULT_WITHOUT_IDRP;

    @Option(names = "--seed", paramLabel = "N", description = "Picks the pattern. Default: ${DEFAULT-VALUE}")
    private long seed = 1;

    @Option(
            names = "--operator",
            paramLabel = "XXX",
            description = "The airline's designator. Default: ${DEFAULT-VALUE}")
    private String operator = FleetSettings.DEFAULT_OPERATOR;

    @Option(
            names = "--first-address",
            paramLabel = "HEX",
            converter = AddressType.class,
            description = "The first aircraft's 24-bit address. Default: 000001")
    private int firstAddress = 1;

    static final class StationType extends OptionType<GroundStation> {
        StationType() {
            super(FleetConfig.STATION);
        }
    }

    static final class AddressType extends OptionType<Integer> {
        AddressType() {
            super(FleetConfig.AIRCRAFT_ADDRESS);
        }
    }

    @Override
    public Integer call() throws StartupFailure, CommandFailure, InterruptedException {
        FleetSettings settings = settings();
        var stop = new CountDownLatch(1);
        Signals.onStop(stop::countDown);
        try (var loop = new NodeLoop("fleet")) {
            Fleet fleet = Fleet.open(settings, loop);
            try (fleet) {
                fleet.takeOff();
                watch(fleet, settings, stop);
            }
            Fleet.Progress end = fleet.progress();
            if (end.joins() == 0) {
                throw new CommandFailure("no aircraft made contact; " + HINT);
            }
            spec.commandLine()
                    .getOut()
                    .printf(
                            "landed: %d joins, %d leaves, %d handovers, %d hold timer expiries%n",
                            end.joins(), end.leaves(), end.handovers(), end.holdTimerExpiries())
                    .flush();
        }
        return ExitCode.OK;
    }

    private FleetSettings settings() {
        List<GroundStation> chosen = stations.isEmpty()
                ? Stream.of("vdl:127.0.0.1:4760", "vdl:127.0.0.1:4762")
                        .map(FleetConfig.STATION::parse)
                        .toList()
                : stations;
        try {
            return new FleetSettings(
                    chosen,
                    aircraft,
                    operator.toUpperCase(Locale.ROOT),
                    firstAddress,
                    withoutIdrp,
                    seed,
                    takeOffs,
                    rate,
                    overlap);
        } catch (IllegalArgumentException wrong) {
            throw new ParameterException(spec.commandLine(), wrong.getMessage(), wrong);
        }
    }

    /** Prints a line a second. */
    private void watch(Fleet fleet, FleetSettings settings, CountDownLatch stop) throws InterruptedException {
        PrintWriter out = spec.commandLine().getOut();
        out.printf(
                "flying %d aircraft with seed %d to %s%n",
                settings.aircraft(),
                settings.seed(),
                Values.list(FleetConfig.STATION).print(settings.stations()));
        out.printf(ROW, "time", "in contact", "with IDRP", "joins", "leaves", "handovers", "hold expiries")
                .flush();
        long start = System.nanoTime();
        for (long second = 1; true; second++) {
            long due = Math.min(Duration.ofSeconds(second).toNanos(), duration.toNanos());
            if (stop.await(due - (System.nanoTime() - start), TimeUnit.NANOSECONDS)) {
                return;
            }
            Fleet.Progress now = fleet.progress();
            long elapsed = Duration.ofNanos(System.nanoTime() - start).toSeconds();
            out.printf(
                            ROW,
                            elapsed + "s",
                            now.inContact(),
                            now.connected(),
                            now.joins(),
                            now.leaves(),
                            now.handovers(),
                            now.holdTimerExpiries())
                    .flush();
            if (second == SECONDS_BEFORE_HINT && now.joins() == 0) {
                spec.commandLine().getErr().printf("no contact yet; %s%n", HINT).flush();
            }
            if (due == duration.toNanos()) {
                return;
            }
        }
    }
}
