package dev.signalbox.cli.call;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.cli.CommandFailure;
import dev.signalbox.cli.Home;
import dev.signalbox.cli.OptionType;
import dev.signalbox.cli.Signals;
import dev.signalbox.config.atm.AtmValues;
import dev.signalbox.config.atm.CallConfig;
import dev.signalbox.config.atm.Target;
import dev.signalbox.config.atm.TopologyFile;
import dev.signalbox.config.ini.ConfigFile;
import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.config.ini.Values;
import dev.signalbox.node.NodeLoop;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "call",
        header = "Be an ATM end system: place or answer switched calls.",
        description = {
            "Connects to a switch's UNI port. With TO it places calls, and without it answers them. It prints what each"
                    + " call negotiated, holds them until it is stopped or --hold runs out, and then releases them.",
            "Exits 1 if a call that it placed fails or is lost, or if the switch hangs up."
        },
        footerHeading = "%nExamples, with the lab running:%n",
        footer = {
            "  signalbox call 127.0.0.1:17012",
            "  signalbox call 127.0.0.1:17010 c:10 --hard --hold 1m",
            "  signalbox call 127.0.0.1:17010 c:10 --category cbr --peak-cell-rate 1000"
        },
        sortOptions = false)
public final class CallCommand implements Callable<Integer> {
    static final class To extends OptionType<Target> {
        To() {
            super(Target.TYPE);
        }
    }

    static final class Address extends OptionType<AtmAddress> {
        Address() {
            super(AtmValues.ADDRESS);
        }
    }

    static final class Count extends OptionType<Integer> {
        Count() {
            super(Values.integer(1, CallConfig.MAX_COUNT));
        }
    }

    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "ADDRESS:PORT",
            converter = OptionType.Endpoint.class,
            description = "The listen address of the switch's port.")
    private InetSocketAddress uni;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "TO",
            converter = To.class,
            description = "SWITCH:PORT, an ATM address in hex, or e164:DIGITS.")
    private @Nullable Target to;

    @Option(
            names = "--topology",
            paramLabel = "FILE",
            description = "Where to look up SWITCH:PORT. Default: the lab's.")
    private Path topology = Home.lab().resolve("lab.topology");

    @Option(
            names = "--from",
            paramLabel = "ADDRESS",
            converter = Address.class,
            description = "The calling party number. Default: none.")
    private @Nullable AtmAddress from;

    @Option(
            names = "--count",
            paramLabel = "N",
            converter = Count.class,
            description = "How many calls to place. Default: 1.")
    private int count = 1;

    @Option(names = "--path", description = "Ask for virtual paths instead of channels.")
    private boolean path;

    @Option(
            names = "--hard",
            description = "Ask for inter-domain hard rerouting or, when answering, activate it if it is offered.")
    private boolean hard;

    @Option(
            names = "--no-rerouting",
            description = "Act as equipment that does not know the Rerouting services element.")
    private boolean noRerouting;

    @Option(
            names = "--hold",
            paramLabel = "TIME",
            converter = OptionType.Time.class,
            description = "How long to hold the calls once they are up, or to go on answering. Default: until stopped.")
    private @Nullable Duration hold;

    @Mixin
    private ContractOptions contract = new ContractOptions();

    @Override
    public Integer call() throws CommandFailure, InvalidConfig {
        if (hard && noRerouting) {
            throw new ParameterException(spec.commandLine(), "--hard and --no-rerouting contradict each other");
        }
        var plan = new CallSession.Plan(uni, from, calls(), hard, !noRerouting, Optional.ofNullable(hold));
        try (var loop = new NodeLoop("call")) {
            var session = new CallSession(plan, loop, spec.commandLine().getOut());
            Signals.onStop(session::stop);
            session.run();
        }
        return ExitCode.OK;
    }

    private Optional<CallConfig> calls() throws InvalidConfig {
        if (to == null) {
            if (path || count != 1 || !contract.isEmpty()) {
                throw new ParameterException(
                        spec.commandLine(), "--count, --path and the traffic options need TO, the party to call");
            }
            return Optional.empty();
        }
        try {
            AtmAddress called = to instanceof Target.AtAddress known ? known.address() : to.resolve(readTopology());
            return Optional.of(new CallConfig("call", called, path, count, contract.contract()));
        } catch (IllegalArgumentException wrong) {
            throw new ParameterException(spec.commandLine(), wrong.getMessage());
        }
    }

    private Topology readTopology() throws InvalidConfig {
        ConfigFile file = ConfigFile.open(topology);
        Optional<TopologyFile> network = TopologyFile.read(file);
        file.finish();
        return network.orElseThrow().topology();
    }
}
