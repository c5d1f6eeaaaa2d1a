package dev.signalbox.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.Agent;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Ports;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Starting, refusing to start, reloading and stopping, as an operator meets them. */
class RunIT {
    private final Path folder = Scratch.folder("run");
    private final int port = Ports.free();
    private final Path file = folder.resolve("node.ini");
    private final NetSnmp snmp = NetSnmp.v2c(port);

    @Test
    void busyPortGivesOneLine() throws IOException {
        configure("");
        try (var taken = new DatagramSocket(port, InetAddress.getLoopbackAddress())) {
            assertRefusesToStart(1, "solo: cannot listen on udp:127.0.0.1:" + taken.getLocalPort(), "[snmp] listen");
        }
    }

    @Test
    void badFileGivesOneLineAndNoState() {
        configure("locaton = here");

        assertRefusesToStart(2, "node.ini:", "[snmp] locaton: unknown key; did you mean location?");
        assertThat(folder.resolve("solo")).doesNotExist();
    }

    @Test
    void checkReportsTheFaultsOfEveryFile() {
        configure("max-message-size = 1");
        Scratch.write(folder.resolve("other.ini"), "[agent]\nname = other\n");

        Program.Result checked = Agent.command("check", folder.toString(), "absent.ini");

        assertThat(checked.exit()).isEqualTo(2);
        assertThat(checked.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("node.ini:5: [snmp] max-message-size: bad value '1'"),
                        line -> assertThat(line).endsWith("other.ini: [snmp] listen: this key is required"),
                        line -> assertThat(line).isEqualTo("absent.ini: cannot read it: no such file"));
    }

    @Test
    void namesOutsideAsciiSurviveTheCLocale() {
        Scratch.write(file, Agent.basics("Zürich", port));

        Program.Result result =
                Program.run(Agent.commandLine("check", "--effective", file.toString()), Map.of("LC_ALL", "C"));

        assertThat(result.ok()).contains("name = Zürich");
    }

    @Test
    void unusableTemporaryFolderGivesOneLine() {
        configure("");
        List<String> command = Agent.commandLine("run", "--state-dir", folder.toString(), file.toString());
        command.replaceAll(word -> word.startsWith("JAVA_OPTS=") ? word + " -Dorg.sqlite.tmpdir=" + file : word);

        Program.Result result = Program.run(command, Map.of());

        assertThat(result.err()).hasLineCount(1).contains("cannot load SQLite", "temporary folder " + file);
        assertThat(result.exit()).isOne();
    }

    @Test
    void damagedStoreIsNamedAndLeftAlone() {
        configure("");
        Path store = Scratch.write(folder.resolve("solo/state.db"), "what a bad disk left");

        assertRefusesToStart(1, store + " is damaged");
        assertThat(store).hasContent("what a bad disk left");
    }

    @Test
    void secondAgentOnTheSameStateIsTurnedAwayAndTheFirstStopsCleanly() throws IOException {
        configure("");
        try (Program first = Agent.run(folder, file)) {
            byte[] stored = Files.readAllBytes(folder.resolve("solo/state.db"));

            assertRefusesToStart(1, folder.resolve("solo") + " is in use by another running agent");

            assertThat(folder.resolve("solo/state.db")).hasBinaryContent(stored);
            assertThat(first.stop().ok().lines())
                    .filteredOn(line -> line.startsWith("ready"))
                    .hasSize(1);
        }
    }

    @Test
    void reloadAppliesAGoodFileRefusesABadOneAndLeavesWhatManagersSet() {
        configure("location = first\ncontact = file");
        try (Program agent = Agent.run(folder, file)) {
            snmp.set("sysContact.0", "s", "manager");

            configure("location = second\ncontact = changed");
            agent.signal("HUP");
            agent.awaitOutput("reloaded " + file).awaitOutput("stored state overrides [snmp] contact");

            configure("location = third\nbogus = 1");
            agent.signal("HUP");
            agent.awaitOutput("[snmp] bogus: unknown key");

            configure("location = fourth\nengine-id = 80007ed9040102");
            agent.signal("HUP");
            agent.awaitOutput("[snmp] engine-id cannot change without a restart");

            assertThat(snmp.get("sysLocation.0")).isEqualTo("second");
            assertThat(snmp.get("sysContact.0")).isEqualTo("manager");
        }
        assertThat(folder.resolve("solo/audit.log"))
                .content()
                .containsPattern("SNMPv2c\t.+\t.*127.0.0.1:\\d+\t.*sysContact.*manager.*\taccepted")
                .doesNotContain("private");
    }

    private void configure(String snmpKeys) {
        Scratch.write(
                file, Agent.basics("solo", port).replace("[community public]", snmpKeys + "\n[community public]"));
    }

    private void assertRefusesToStart(int exit, String... message) {
        try (Program agent = Agent.launch(folder, file)) {
            Program.Result result = agent.awaitExit();

            assertThat(result.err()).hasLineCount(1).contains(message);
            assertThat(result.out()).isEmpty();
            assertThat(result.exit()).isEqualTo(exit);
        }
    }
}
