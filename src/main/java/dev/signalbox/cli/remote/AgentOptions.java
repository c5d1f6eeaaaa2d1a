package dev.signalbox.cli.remote;

import dev.signalbox.cli.CommandFailure;
import dev.signalbox.cli.Home;
import dev.signalbox.cli.OptionType;
import dev.signalbox.config.NodeConfig;
import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.config.ini.Secret;
import dev.signalbox.config.ini.Suggestion;
import dev.signalbox.config.snmp.AuthAlgorithm;
import dev.signalbox.config.snmp.Endpoint;
import dev.signalbox.config.snmp.PrivacyAlgorithm;
import dev.signalbox.config.snmp.Rights.Level;
import dev.signalbox.config.snmp.SnmpConfig;
import dev.signalbox.config.snmp.Transport;
import dev.signalbox.config.snmp.UserConfig.Passphrases;
import dev.signalbox.config.snmp.UserConfig.Privacy;
import java.io.File;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that find an agent and log in to it. Secrets come from the environment, where ps cannot show them. */
public final class AgentOptions {
    public static final String NODE = "A node of the lab by name, a node's own file, or [udp:|tcp:]ADDRESS:PORT.";

    private static final String COMMUNITY = "SIGNALBOX_COMMUNITY";
    private static final String AUTH_PASSPHRASE = "SIGNALBOX_AUTH_PASSPHRASE";
    private static final String PRIVACY_PASSPHRASE = "SIGNALBOX_PRIVACY_PASSPHRASE";

    /** What the shell offers for NODE. */
    public static final class LabNodes implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return labNodes().iterator();
        }
    }

    static final class AuthType extends OptionType<AuthAlgorithm> {
        AuthType() {
            super(AuthAlgorithm.TYPE);
        }
    }

    static final class PrivacyType extends OptionType<PrivacyAlgorithm> {
        PrivacyType() {
            super(PrivacyAlgorithm.TYPE);
        }
    }

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = {"-u", "--user"},
            paramLabel = "NAME",
            description = "An SNMPv3 user, with its passphrases in " + AUTH_PASSPHRASE + " and " + PRIVACY_PASSPHRASE
                    + ". Otherwise the community in " + COMMUNITY + " is used, or what the node's file offers.")
    private @Nullable String user;

    @Option(
            names = "--auth",
            paramLabel = "NAME",
            converter = AuthType.class,
            description = "That user's hash. Default: SHA-256")
    private AuthAlgorithm auth = AuthAlgorithm.SHA_256;

    @Option(
            names = "--privacy",
            paramLabel = "NAME",
            converter = PrivacyType.class,
            description = "That user's cipher. Default: AES-128")
    private PrivacyAlgorithm privacy = PrivacyAlgorithm.AES_128;

    @Option(
            names = {"-t", "--timeout"},
            paramLabel = "TIME",
            converter = OptionType.Time.class,
            description = "How long to wait for each answer. Default: 4s")
    private Duration timeout = Duration.ofSeconds(4);

    public static List<String> labNodes() {
        return Stream.of(Objects.requireNonNullElse(Home.lab().toFile().listFiles(), new File[0]))
                .map(File::getName)
                .filter(file -> file.endsWith(".ini"))
                .map(file -> file.replaceFirst("\\.ini$", ""))
                .sorted()
                .toList();
    }

    public Session reading(String node) throws CommandFailure, InvalidConfig {
        return open(node, Level.READ, MibNames.load());
    }

    public Session writing(String node) throws CommandFailure, InvalidConfig {
        return open(node, Level.WRITE, MibNames.load());
    }

    public Session open(String node, Level needed, MibNames names) throws CommandFailure, InvalidConfig {
        if (timeout.toMillis() < 1) {
            throw usage("--timeout must be at least 1ms");
        }
        Path file = labNodes().contains(node) ? Home.lab().resolve(node + ".ini") : Path.of(node);
        if (!Files.isRegularFile(file)) {
            var labCommunity = new Login.Community(new Secret(needed == Level.WRITE ? "private" : "public"));
            return Session.open(node, address(node), givenLogin().orElse(labCommunity), timeout, names);
        }
        NodeConfig config = NodeConfig.read(file);
        Login login = givenLogin()
                .or(() -> Login.in(config.snmp(), needed))
                .orElseThrow(
                        () -> new CommandFailure(file + " has no community or user with the access that this needs"));
        return Session.open(config.name(), listener(config.snmp()), login, timeout, names);
    }

    private Optional<Login> givenLogin() {
        if (user == null) {
            return secret(COMMUNITY).map(Login.Community::new);
        }
        Secret authentication = secret(AUTH_PASSPHRASE).orElseThrow(() -> usage("--user needs " + AUTH_PASSPHRASE));
        Optional<Privacy> encryption = secret(PRIVACY_PASSPHRASE).map(passphrase -> new Privacy(privacy, passphrase));
        return Optional.of(new Login.User(user, new Passphrases(auth, authentication, encryption)));
    }

    private Endpoint address(String node) {
        if (!node.contains(":")) {
            throw usage("'" + node + "' is not a node of the lab, a file or an address"
                    + Suggestion.forUnknown(node, labNodes()));
        }
        try {
            return Endpoint.TYPE
                    .where(given -> given.transport() != Transport.TLS, "these commands do not speak TLS")
                    .parse(node);
        } catch (IllegalArgumentException wrong) {
            throw usage("'" + node + "': " + wrong.getMessage());
        }
    }

    private static Endpoint listener(SnmpConfig config) throws CommandFailure {
        Endpoint first = config.listen().stream()
                .filter(endpoint -> endpoint.transport() != Transport.TLS)
                .findFirst()
                .orElseThrow(
                        () -> new CommandFailure("the node listens only for TLS, which these commands do not speak"));
        InetAddress host = first.host().isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : first.host();
        return new Endpoint(
                first.transport(), new InetSocketAddress(host, first.address().getPort()));
    }

    private static Optional<Secret> secret(String variable) {
        return Optional.ofNullable(System.getenv(variable))
                .filter(text -> !text.isEmpty())
                .map(Secret::new);
    }

    private ParameterException usage(String problem) {
        return new ParameterException(spec.commandLine(), problem);
    }
}
