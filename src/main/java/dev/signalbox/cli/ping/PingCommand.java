package dev.signalbox.cli.ping;

import dev.signalbox.cli.CommandFailure;
import dev.signalbox.cli.OptionType;
import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Classification;
import dev.signalbox.clnp.Demand;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.clnp.Snpa;
import dev.signalbox.clnp.SubnetworkType;
import dev.signalbox.clnp.TrafficType;
import dev.signalbox.config.idrp.IdrpValues;
import dev.signalbox.config.ini.Values;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "ping",
        header = "Send CLNP echo requests through a router.",
        description =
                "Shows whether a route works for a kind of traffic. Exits 0 if any request was answered, and 1 if none was.",
        sortOptions = false,
        footerHeading = "%nExample, from the lab's first router to its third:%n",
        footer = "  signalbox ping --atsc-class C 47.0027.81.835a5a.00.000003.0001.000000000001.00")
public final class PingCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "NSAP", converter = Address.class, description = "The NET or NSAP to reach, in hex.")
    private Nsap destination;

    @Option(
            names = "--via",
            paramLabel = "ADDRESS:PORT",
            defaultValue = "127.0.0.1:4754",
            converter = OptionType.Endpoint.class,
            description = "The router's [bis] listen address (default: ${DEFAULT-VALUE}).")
    private InetSocketAddress via;

    @Option(
            names = {"-t", "--traffic"},
            paramLabel = "TYPE",
            converter = Traffic.class,
            description = "atsc, aoc, admin, general (the default) or management.")
    private @Nullable TrafficType traffic;

    @Option(
            names = "--atsc-class",
            paramLabel = "CLASS",
            converter = Atsc.class,
            description = "Ask for this class, A to H, or a better one. Implies --traffic atsc.")
    private @Nullable AtscClass atscClass;

    @Option(
            names = "--subnetwork",
            paramLabel = "TYPE",
            split = ",",
            converter = Subnetwork.class,
            description = "Allow only these air/ground subnetworks, best first. Implies --traffic aoc.")
    private List<SubnetworkType> subnetworks = new ArrayList<>();

    @Option(
            names = "--classification",
            paramLabel = "LEVEL",
            converter = Level.class,
            description = "unclassified, restricted, confidential, secret or top-secret.")
    private @Nullable Classification classification;

    @Option(names = "--priority", paramLabel = "N", description = "CLNP priority, 0 (the default) to 14.")
    private int priority;

    @Option(
            names = "--minimize",
            paramLabel = "METRIC",
            defaultValue = "none",
            converter = Qos.class,
            description = "transit-delay, residual-error or expense.")
    private Demand.Metric metric;

    @Option(
            names = {"-c", "--count"},
            paramLabel = "N",
            defaultValue = "3",
            description = "How many requests to send (default: ${DEFAULT-VALUE}).")
    private int count;

    @Option(
            names = {"-i", "--interval"},
            paramLabel = "TIME",
            defaultValue = "1s",
            converter = OptionType.Time.class,
            description = "From one request to the next (default: ${DEFAULT-VALUE}).")
    private Duration interval;

    @Option(
            names = {"-W", "--timeout"},
            paramLabel = "TIME",
            defaultValue = "3s",
            converter = OptionType.Time.class,
            description = "How long to wait for each answer (default: ${DEFAULT-VALUE}).")
    private Duration timeout;

    @Option(
            names = {"-s", "--size"},
            paramLabel = "OCTETS",
            defaultValue = "56",
            description = "Data in each request, 4 to 65000 (default: ${DEFAULT-VALUE}).")
    private int size;

    @Option(
            names = "--lifetime",
            paramLabel = "N",
            defaultValue = "60",
            description = "In half seconds; each router takes one (default: ${DEFAULT-VALUE}).")
    private int lifetime;

    @Option(
            names = "--source",
            paramLabel = "NSAP",
            converter = Address.class,
            description = "Our own address, in the router's domain (default: a free one beside the router's NET).")
    private @Nullable Nsap source;

    @Override
    public Integer call() throws CommandFailure, InterruptedException {
        requireRange("--priority", priority, 0, Demand.HIGHEST_PRIORITY);
        requireRange("--count", count, 1, Integer.MAX_VALUE);
        requireRange("--size", size, Integer.BYTES, 65_000);
        requireRange("--lifetime", lifetime, 1, 0xff);
        requireRange(
                "--timeout, in milliseconds,",
                timeout.toMillis(),
                1,
                Duration.ofHours(1).toMillis());
        var probe = new Pinger.Probe(destination, new Demand(label(), priority, metric), size, lifetime);
        try (var attachment = new Attachment(new Snpa(via), timeout)) {
            attachment.attach(source);
            return new Pinger(attachment, probe, spec.commandLine().getOut()).run(count, interval, timeout) ? 0 : 1;
        }
    }

    private SecurityLabel label() {
        TrafficType implied = subnetworks.isEmpty() ? TrafficType.GENERAL : TrafficType.AOC;
        TrafficType type = Objects.requireNonNullElse(traffic, atscClass == null ? implied : TrafficType.ATSC);
        try {
            return new SecurityLabel(type, atscClass, subnetworks, classification);
        } catch (IllegalArgumentException clash) {
            throw new ParameterException(spec.commandLine(), clash.getMessage());
        }
    }

    private void requireRange(String option, long value, long min, long max) {
        if (value < min || value > max) {
            throw new ParameterException(spec.commandLine(), option + " must be from " + min + " to " + max);
        }
    }

    static final class Address extends OptionType<Nsap> {
        Address() {
            super(IdrpValues.NSAP);
        }
    }

    static final class Traffic extends OptionType<TrafficType> {
        Traffic() {
            super(Values.choice(TrafficType.class));
        }
    }

    static final class Atsc extends OptionType<AtscClass> {
        Atsc() {
            super(Values.choice(AtscClass.class));
        }
    }

    static final class Subnetwork extends OptionType<SubnetworkType> {
        Subnetwork() {
            super(Values.choice(SubnetworkType.class));
        }
    }

    static final class Level extends OptionType<Classification> {
        Level() {
            super(Values.choice(Classification.class));
        }
    }

    static final class Qos extends OptionType<Demand.Metric> {
        Qos() {
            super(Values.choice(Demand.Metric.class));
        }
    }
}
