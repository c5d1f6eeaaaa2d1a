package dev.signalbox.cli.remote;

import dev.signalbox.cli.CommandFailure;
import dev.signalbox.config.snmp.Endpoint;
import dev.signalbox.config.snmp.Transport;
import dev.signalbox.config.snmp.UserConfig.Passphrases;
import dev.signalbox.config.snmp.UserConfig.Privacy;
import dev.signalbox.snmp.message.Algorithms;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.logging.log4j.LogManager;
import org.snmp4j.CommunityTarget;
import org.snmp4j.MessageDispatcherImpl;
import org.snmp4j.PDU;
import org.snmp4j.SNMP4JSettings;
import org.snmp4j.SNMP4JSettings.ReportSecurityLevelStrategy;
import org.snmp4j.ScopedPDU;
import org.snmp4j.Snmp;
import org.snmp4j.Target;
import org.snmp4j.TransportMapping;
import org.snmp4j.UserTarget;
import org.snmp4j.mp.MPv2c;
import org.snmp4j.mp.MPv3;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.security.SecurityLevel;
import org.snmp4j.security.SecurityProtocols;
import org.snmp4j.security.USM;
import org.snmp4j.security.UsmUser;
import org.snmp4j.smi.Address;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.TcpAddress;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.smi.VariableBinding;
import org.snmp4j.transport.DefaultTcpTransportMapping;
import org.snmp4j.transport.DefaultUdpTransportMapping;

/** SNMP4J's command generator, set up for one agent and one login. */
final class Client implements AutoCloseable {
    private static final Map<OID, String> REPORTS = Map.of(
            SnmpConstants.usmStatsUnknownUserNames, "it has no such user",
            SnmpConstants.usmStatsWrongDigests, "check the authentication passphrase and --auth",
            SnmpConstants.usmStatsDecryptionErrors, "check the privacy passphrase and --privacy",
            SnmpConstants.usmStatsUnsupportedSecLevels, "check whether this user has a privacy passphrase");

    private final Endpoint agent;
    private final Duration timeout;
    private final Snmp snmp;
    private final Target<Address> target;

    Client(Endpoint agent, Login login, Duration timeout) throws IOException {
        this.agent = agent;
        this.timeout = timeout;
        var dispatcher = new MessageDispatcherImpl();
        if (login instanceof Login.User user) {
            // The report of a wrong key cannot be signed. SNMP4J would drop it, and the user would see only silence.
            SNMP4JSettings.setReportSecurityLevelStrategy(ReportSecurityLevelStrategy.noAuthNoPrivIfNeeded);
            dispatcher.addMessageProcessingModel(new MPv3(usm(user)));
            target = userTarget(user);
        } else {
            dispatcher.addMessageProcessingModel(new MPv2c());
            target = new CommunityTarget<>(
                    address(),
                    new OctetString(((Login.Community) login).secret().utf8()));
            target.setVersion(SnmpConstants.version2c);
        }
        snmp = new Snmp(dispatcher, transport());
        snmp.listen();
    }

    PDU exchange(String node, int type, List<VariableBinding> varbinds, int repetitions) throws CommandFailure {
        PDU request = target.getVersion() == SnmpConstants.version3 ? new ScopedPDU() : new PDU();
        request.setType(type);
        request.addAll(varbinds);
        request.setMaxRepetitions(repetitions);
        // A SET is sent once: a second copy could move a call again, or be refused for the row that the first made.
        int tries = type == PDU.SET ? 1 : 2;
        target.setRetries(tries - 1);
        target.setTimeout(Math.max(1, timeout.toMillis() / tries));
        PDU response;
        try {
            response = snmp.send(request, target).getResponse();
        } catch (IOException failure) {
            throw new CommandFailure("cannot send to " + at(node) + ": " + failure.getMessage(), failure);
        }
        if (response == null) {
            throw new Session.Timeout("no answer from " + at(node) + "; check that it is running and listens there,"
                    + " that the community or user is right, and that its 'sources' allow this host");
        }
        if (response.getType() == PDU.REPORT) {
            OID counter = response.size() == 0 ? new OID() : response.get(0).getOid();
            throw new CommandFailure(
                    node + " turned the login away: " + REPORTS.getOrDefault(counter, "it reports " + counter));
        }
        return response;
    }

    @Override
    public void close() {
        try {
            snmp.close();
        } catch (IOException failure) {
            LogManager.getLogger().debug("closing a client socket: {}", failure.getMessage());
        }
    }

    /** A node that was named by its address need not have it said twice. */
    private String at(String node) {
        return agent.toString().endsWith(node) ? agent.toString() : node + " at " + agent;
    }

    private Address address() {
        InetSocketAddress at = agent.address();
        return agent.transport() == Transport.TCP
                ? new TcpAddress(at.getAddress(), at.getPort())
                : new UdpAddress(at.getAddress(), at.getPort());
    }

    private TransportMapping<? extends Address> transport() throws IOException {
        if (agent.transport() == Transport.TCP) {
            return new DefaultTcpTransportMapping();
        }
        return new DefaultUdpTransportMapping(new UdpAddress(
                agent.host().isLoopbackAddress() ? agent.host() : new InetSocketAddress(0).getAddress(), 0));
    }

    private Target<Address> userTarget(Login.User user) {
        var secured = new UserTarget<Address>();
        secured.setAddress(address());
        secured.setSecurityName(new OctetString(utf8(user.name())));
        secured.setSecurityLevel(
                user.passphrases().privacy().isPresent() ? SecurityLevel.AUTH_PRIV : SecurityLevel.AUTH_NOPRIV);
        return secured;
    }

    private static USM usm(Login.User user) {
        Passphrases passphrases = user.passphrases();
        var protocols = new SecurityProtocols(SecurityProtocols.SecurityProtocolSet.none);
        protocols.addAuthenticationProtocol(Algorithms.of(passphrases.auth()));
        passphrases.privacy().ifPresent(privacy -> protocols.addPrivacyProtocol(Algorithms.of(privacy.cipher())));
        var usm = new USM(protocols, new OctetString(MPv3.createLocalEngineID()), 0);
        usm.addUser(new UsmUser(
                new OctetString(utf8(user.name())),
                Algorithms.oid(passphrases.auth()),
                new OctetString(passphrases.authPassphrase().utf8()),
                passphrases
                        .privacy()
                        .map(privacy -> Algorithms.of(privacy.cipher()).getID())
                        .orElse(null),
                passphrases
                        .privacy()
                        .map(Privacy::passphrase)
                        .map(secret -> new OctetString(secret.utf8()))
                        .orElse(null)));
        return usm;
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
