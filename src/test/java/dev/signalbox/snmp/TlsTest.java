package dev.signalbox.snmp;

import static dev.signalbox.testing.Patience.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.Patience;
import dev.signalbox.testing.Ports;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Tools;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snmp4j.CertifiedTarget;
import org.snmp4j.CommandResponder;
import org.snmp4j.CommandResponderEvent;
import org.snmp4j.MessageDispatcherImpl;
import org.snmp4j.MessageException;
import org.snmp4j.PDU;
import org.snmp4j.ScopedPDU;
import org.snmp4j.Snmp;
import org.snmp4j.mp.CounterSupport;
import org.snmp4j.mp.MPv3;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.mp.StatusInformation;
import org.snmp4j.security.SecurityLevel;
import org.snmp4j.security.SecurityModel;
import org.snmp4j.security.SecurityModels;
import org.snmp4j.security.TSM;
import org.snmp4j.smi.Address;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.TlsAddress;
import org.snmp4j.smi.VariableBinding;
import org.snmp4j.transport.TLSTM;
import org.snmp4j.transport.tls.DefaultTlsTmSecurityCallback;
import org.snmp4j.transport.tls.SecurityNameMapping;
import org.snmp4j.transport.tls.TLSTMUtil;

/** RFC 6353, against SNMP4J's own TLS transport. net-snmp 5.9 offers only TLS 1.0, which the agent refuses. */
class TlsTest {
    private static final String PASSWORD = "for this test";
    private static final String CONTACT = "1.3.6.1.2.1.1.4.0";

    private final Credential own = Credential.make("agent");
    private final Credential ops = Credential.make("ops");
    private final String listening = ", tls:127.0.0.1:PORT\n" + own.asIdentity();
    private final List<Snmp> sessions = new ArrayList<>();
    private LocalAgent agent;

    @AfterEach
    void close() throws IOException {
        agent.close();
        for (Snmp session : sessions) {
            session.close();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"TLSv1.2", "TLSv1.3"})
    void aCertificateStandsForItsUserUntilAReloadWithdrawsIt(String version) throws Exception {
        Credential viewer = Credential.make("viewer");
        String viewerSection = "[user viewer]\ncertificate = " + viewer.certificate() + "\n";
        agent = new LocalAgent(
                listening + viewerSection + "[user ops]\naccess = write\ncertificate = " + ops.certificate());
        Snmp writer = open(ops, version, 0);
        Snmp reader = open(viewer, version, 0);
        var contact = new VariableBinding(new OID(CONTACT), new OctetString("by TLS"));

        assertThat(ask(writer, PDU.SET, contact).getErrorStatus()).isZero();
        assertThat(ask(reader, PDU.GET, Packets.named(CONTACT)).get(0)).isEqualTo(contact);
        assertThat(ask(reader, PDU.SET, contact).getErrorStatus()).isEqualTo(PDU.noAccess);
        assertThat(agent.audited.get(0)).contains("identity=ops", "tls:127.0.0.1:");

        agent.reload(listening + viewerSection);

        assertThat(ask(writer, PDU.GET, Packets.named(CONTACT)).getErrorStatus())
                .isEqualTo(PDU.authorizationError);
    }

    @Test
    void aCertificateThatNoUserHasFailsTheHandshake() throws Exception {
        agent = new LocalAgent(listening + LocalAgent.COMMUNITIES + "[user ops]\ncertificate = " + ops.certificate());
        Credential namesake = Credential.make("ops");

        Program.Result client = Program.run(
                Tools.require("openssl"),
                "s_client",
                "-tls1_2",
                "-connect",
                "127.0.0.1:" + agent.port,
                "-cert",
                namesake.certificate().toString(),
                "-key",
                namesake.key().toString());

        assertThat(client.exit()).isNotZero();
        assertThat(agent.v2c().getNumber("sbNotifyTypeRaised.'authenticationFailure'"))
                .isOne();
    }

    @Test
    void informsGoOnlyToTheReceiverThatShowsTheNamedCertificate() throws Exception {
        int port = Ports.free();
        List<String> received = new CopyOnWriteArrayList<>();
        Snmp receiver = open(ops, "TLSv1.2", port);
        receiver.addCommandResponder(new CommandResponder() {
            @Override
            public <A extends Address> void processPdu(CommandResponderEvent<A> event) {
                received.add(event.getPDU().toString());
                event.getPDU().setType(PDU.RESPONSE);
                try {
                    event.getMessageDispatcher()
                            .returnResponsePdu(
                                    MPv3.ID,
                                    event.getSecurityModel(),
                                    event.getSecurityName(),
                                    event.getSecurityLevel(),
                                    event.getPDU(),
                                    event.getMaxSizeResponsePDU(),
                                    event.getStateReference(),
                                    new StatusInformation());
                } catch (MessageException failure) {
                    throw new IllegalStateException(failure);
                }
            }
        });
        String section = "[receiver %s]\naddress = tls:127.0.0.1:" + port + "\ntype = inform\ncertificate = %s\n";

        agent = new LocalAgent(own.asIdentity()
                + LocalAgent.COMMUNITIES
                + section.formatted("impostor", Credential.make("ops").certificate())
                + section.formatted("true", ops.certificate()));

        eventually(() -> assertThat(agent.v2c().getNumber("sbReceiverAcknowledged.'true'"))
                .isOne());
        assertThat(received).isNotEmpty().allMatch(inform -> inform.contains("1.3.6.1.6.3.1.1.5.1"));
        assertThat(agent.v2c().getNumber("sbReceiverSent.'impostor'")).isZero();
    }

    private PDU ask(Snmp session, int type, VariableBinding binding) throws Exception {
        var target = new CertifiedTarget<>(
                new TlsAddress(InetAddress.getLoopbackAddress(), agent.port),
                new OctetString("agent"),
                TLSTMUtil.getFingerprint(agentsCertificate()),
                null);
        target.setVersion(SnmpConstants.version3);
        target.setSecurityModel(SecurityModel.SECURITY_MODEL_TSM);
        target.setSecurityLevel(SecurityLevel.AUTH_PRIV);
        target.setTimeout(Patience.LIMIT.toMillis() / 3);
        var pdu = new ScopedPDU();
        pdu.setType(type);
        pdu.setContextEngineID(MPv3.LOCAL_ENGINE_ID);
        pdu.add(binding);
        return session.send(pdu, target).getResponse();
    }

    private X509Certificate agentsCertificate() throws Exception {
        return (X509Certificate) CertificateFactory.getInstance("X.509")
                .generateCertificate(new ByteArrayInputStream(Files.readAllBytes(own.certificate())));
    }

    /** @param port 0 for a client */
    private Snmp open(Credential as, String version, int port) throws Exception {
        Path keys = as.key().resolveSibling("keys.p12");
        Program.run(
                        Tools.require("openssl"),
                        "pkcs12",
                        "-export",
                        "-in",
                        as.certificate().toString(),
                        "-inkey",
                        as.key().toString(),
                        "-passout",
                        "pass:" + PASSWORD,
                        "-out",
                        keys.toString())
                .ok();
        X509Certificate agents = agentsCertificate();
        KeyStore trusted = KeyStore.getInstance("PKCS12");
        trusted.load(null, null);
        trusted.setCertificateEntry("agent", agents);
        Path trust = as.key().resolveSibling("trust.p12");
        try (OutputStream out = Files.newOutputStream(trust)) {
            trusted.store(out, PASSWORD.toCharArray());
        }
        var names = new DefaultTlsTmSecurityCallback();
        names.addAcceptedSubjectDN("CN=agent");
        names.addSecurityNameMapping(
                TLSTMUtil.getFingerprint(agents),
                SecurityNameMapping.CertMappingType.Specified,
                new OctetString("agent"),
                new OctetString("agent"));
        var transport = new TLSTM(
                names, new TlsAddress(InetAddress.getLoopbackAddress(), port), new CounterSupport() {}, port != 0);
        transport.setProtocolVersions(new String[] {version});
        transport.setKeyStore(keys.toString());
        transport.setKeyStorePassword(PASSWORD);
        transport.setTrustStore(trust.toString());
        transport.setTrustStorePassword(PASSWORD);

        var engineId = new OctetString("a manager");
        var version3 = new MPv3(engineId.getValue());
        version3.setSecurityModels(SecurityModels.getCollection(new SecurityModel[] {new TSM(engineId, false)}));
        var dispatcher = new MessageDispatcherImpl();
        dispatcher.addMessageProcessingModel(version3);
        var session = new Snmp(dispatcher, transport);
        sessions.add(session);
        session.listen();
        return session;
    }
}
