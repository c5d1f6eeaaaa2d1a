package dev.signalbox.cli.cmip;

import dev.signalbox.cli.CommandFailure;
import dev.signalbox.cli.Home;
import dev.signalbox.cli.output.TextTable;
import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.manager.Manager;
import dev.signalbox.config.ini.Secret;
import dev.signalbox.config.ini.Surroundings;
import dev.signalbox.config.ini.Values;
import dev.signalbox.wire.Octets;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every cmip subcommand shares: how to reach the agent, and how a failure is told. */
@Command(sortOptions = false)
abstract class ManagerCommand implements Callable<Integer> {
    static final int FAILED = 1;

    private static final String PASSWORD_VARIABLE = "SIGNALBOX_CMIP_PASSWORD";

    @Spec
    CommandSpec spec;

    @Option(
            names = {"-a", "--agent"},
            paramLabel = "AGENT",
            defaultValue = "127.0.0.1:10102",
            description = "HOST[:PORT], a lab node such as ground-2, or a node's file. The port is 102 if left out. "
                    + "Default: ${DEFAULT-VALUE}, the lab's first router.")
    String agent;

    @Option(
            names = {"-p", "--password"},
            paramLabel = "TEXT",
            description = "It travels in clear. Default: the variable " + PASSWORD_VARIABLE
                    + ", then the one in the node's file, or on loopback the lab's.")
    @Nullable
    String password;

    @Option(names = "--password-file", paramLabel = "FILE", description = "Takes the password from the first line.")
    @Nullable
    Path passwordFile;

    @Option(
            names = "--timeout",
            paramLabel = "DURATION",
            defaultValue = "15s",
            description = "How long to wait for each reply. Default: ${DEFAULT-VALUE}.")
    String timeout;

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    /** What is done once connected. It gives the exit code. */
    @FunctionalInterface
    interface Job {
        int run(Manager manager) throws IOException;
    }

    /** Reads the arguments, before anything is sent. A fault in them is an IllegalArgumentException. */
    abstract Job plan();

    /** The AE title to call from. */
    @Nullable
    Ber title() {
        return null;
    }

    @Override
    public final Integer call() throws CommandFailure {
        Job job;
        Ber title;
        Duration patience;
        AgentAddress target;
        Octets secret;
        try {
            job = plan();
            title = title();
            patience = Values.duration(Duration.ofMillis(1), Duration.ofDays(1)).parse(timeout);
            target = AgentAddress.parse(agent, Home.lab());
            secret = secret(target);
        } catch (IllegalArgumentException wrong) {
            throw new ParameterException(spec.commandLine(), wrong.getMessage(), wrong);
        }
        try (Manager manager = Manager.connect(target.address(), secret, title, patience)) {
            return job.run(manager);
        } catch (UnknownHostException e) {
            throw new CommandFailure(agent + ": no such host", e);
        } catch (ConnectException e) {
            throw new CommandFailure(
                    agent + ": nothing is listening; check that the node runs and has [cmip] with this address", e);
        } catch (SocketTimeoutException e) {
            throw new CommandFailure(
                    agent + ": no answer in " + timeout + "; check the address, or raise --timeout", e);
        } catch (IOException e) {
            throw new CommandFailure(agent + ": " + e.getMessage(), e);
        }
    }

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    void complain(String message) {
        tell("signalbox: " + message);
    }

    void tell(String message) {
        PrintWriter err = spec.commandLine().getErr();
        err.println(TextTable.printable(message));
        err.flush();
    }

    private @Nullable Octets secret(AgentAddress target) {
        if (password != null && passwordFile != null) {
            throw new IllegalArgumentException("give only one of --password and --password-file");
        }
        return Optional.ofNullable(password)
                .or(() -> Optional.ofNullable(passwordFile).map(ManagerCommand::firstLine))
                .or(() -> Surroundings.HOST.variable(PASSWORD_VARIABLE))
                .or(() -> target.password().map(Secret::reveal))
                .map(Octets::utf8)
                .orElse(null);
    }

    private static String firstLine(Path file) {
        try {
            return Surroundings.HOST.text(file).lines().findFirst().orElse("");
        } catch (IOException unreadable) {
            throw new IllegalArgumentException("cannot read " + file + ": " + unreadable.getMessage(), unreadable);
        }
    }
}
