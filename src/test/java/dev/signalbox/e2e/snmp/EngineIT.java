package dev.signalbox.e2e.snmp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.snmp.LocalAgent;
import dev.signalbox.snmp.Packets;
import dev.signalbox.testing.Agent;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Patience;
import dev.signalbox.testing.Ports;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import java.io.IOException;
import java.net.DatagramSocket;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.snmp4j.MessageDispatcherImpl;
import org.snmp4j.PDU;
import org.snmp4j.ScopedPDU;
import org.snmp4j.Snmp;
import org.snmp4j.UserTarget;
import org.snmp4j.mp.MPv3;
import org.snmp4j.security.AuthHMAC192SHA256;
import org.snmp4j.security.PrivAES128;
import org.snmp4j.security.SecurityLevel;
import org.snmp4j.security.SecurityProtocols;
import org.snmp4j.security.USM;
import org.snmp4j.security.UsmUser;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.transport.DefaultUdpTransportMapping;

/** What only a process of its own can show: crashes, signals, the log and exit codes. */
class EngineIT {
    private final int port = Ports.free();
    private final Path folder = Scratch.folder("engine");
    private final String text = Agent.basics("node", port) + LocalAgent.ADMIN;
    private final Path file = Scratch.write(folder.resolve("node.ini"), text);
    private final NetSnmp admin = admin();

    @Test
    void afterACrashBootsHasRisenAndTheIdentityUsersAndAWaitingManagerCarryOn() throws IOException {
        try (Snmp manager = lastingManager()) {
            String engineId;
            try (Program first = Agent.run(folder, file)) {
                engineId = admin.get("snmpEngineID.0");
                admin.run("snmpusm", "create", "bob", "admin").ok();
                assertThat(boots(manager)).isEqualTo(1);
                first.kill();
            }
            try (Program second = Agent.run(folder, file)) {
                assertThat(boots(manager)).isEqualTo(2);
                assertThat(admin("-ubob").get("snmpEngineID.0")).isEqualTo(engineId);
                assertThat(second.stop().err()).doesNotContain("ERROR", "was missing");
            }
        }
    }

    @Test
    void theLogNamesEachCauseKeepsSecretsAndCannotBeFloodedAndSighupChangesAccess() throws IOException {
        // All that is left of an earlier run whose store was deleted.
        Scratch.write(folder.resolve("node/lock"), "");
        try (Program agent = Agent.run(folder, file);
                DatagramSocket socket = Packets.socket()) {
            for (int i = 0; i < 100; i++) {
                Packets.send(socket, "127.0.0.1", port, Packets.message(1, "a guess", Packets.pdu(PDU.GET, i)));
            }
            admin("-Xwrong phrase").run("snmpget", "sysName.0");
            admin("-uline\nbreak").run("snmpget", "sysName.0");
            admin.set("sysLocation.0", "s", "hall 2");

            assertThat(agent.err())
                    .containsPattern("user \"admin\" at udp:127.0.0.1:\\d+: decryption failed.*privacy passphrase")
                    .contains("user 0x6c696e650a627265616b", "state.db was missing")
                    .doesNotContain("a guess", "wrong phrase", "auth phrase", "privacy phrase");
            assertThat(agent.err()
                            .lines()
                            .filter(line -> line.contains("refused a community"))
                            .count())
                    .isBetween(1L, 10L);
            assertThat(folder.resolve("node/audit.log"))
                    .content()
                    .containsPattern("SNMPv3\tadmin\tudp:127.0.0.1:\\d+\tSET sysLocation.0 = \"hall 2\"\taccepted");

            Scratch.write(file, text.replace("auth phrase", "a newer phrase"));
            agent.signal("HUP");
            agent.awaitOutput("reloaded");

            assertThat(admin.run("snmpget", "sysName.0").all()).contains("Authentication failure");
            assertThat(admin("-Aa newer phrase").get("sysLocation.0")).isEqualTo("hall 2");
        }
    }

    @Test
    void checkRefusesTheLabsCredentialsOffLoopback() {
        Scratch.write(file, text.replace("127.0.0.1", "192.0.2.1"));

        Program.Result check = Agent.command("check", file.toString());

        assertThat(check.exit()).isEqualTo(2);
        assertThat(check.all()).contains("[community public]", "[community private]", "loopback");
    }

    private NetSnmp admin(String... options) {
        return new NetSnmp("udp:127.0.0.1:" + port, LocalAgent.v3Options("admin", options));
    }

    /** A manager that, unlike net-snmp's tools, remembers the agent's boots and time from one request to the next. */
    private static Snmp lastingManager() throws IOException {
        var usm = new USM(
                new SecurityProtocols(SecurityProtocols.SecurityProtocolSet.defaultSecurity),
                new OctetString("a manager"),
                1);
        usm.addUser(new UsmUser(
                new OctetString("admin"),
                AuthHMAC192SHA256.ID,
                new OctetString("auth phrase"),
                PrivAES128.ID,
                new OctetString("privacy phrase")));
        var dispatcher = new MessageDispatcherImpl();
        dispatcher.addMessageProcessingModel(new MPv3(usm));
        var manager = new Snmp(dispatcher, new DefaultUdpTransportMapping(new UdpAddress("127.0.0.1/0")));
        manager.listen();
        return manager;
    }

    private int boots(Snmp manager) throws IOException {
        var target = new UserTarget<>(
                new UdpAddress("127.0.0.1/" + port), new OctetString("admin"), new byte[0], SecurityLevel.AUTH_PRIV);
        target.setTimeout(Patience.LIMIT.toMillis());
        var request = new ScopedPDU();
        request.add(Packets.named("1.3.6.1.6.3.10.2.1.2.0"));
        PDU response = manager.get(request, target).getResponse();
        assertThat(response.getType()).isEqualTo(PDU.RESPONSE);
        return response.get(0).getVariable().toInt();
    }
}
