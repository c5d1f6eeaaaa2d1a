package dev.signalbox.cli.cmip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.signalbox.config.ini.Secret;
import dev.signalbox.testing.Scratch;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgentAddressTest {
    private static final Path LAB = Path.of("agent-config/lab");

    @ParameterizedTest
    @CsvSource({
        "ground-1, 10102",
        "ground-2, 10103",
        "ground-3, 10104",
        "air-ground-1, 10105",
        "air-ground-2, 10106",
        "aircraft, 10107",
        "agent-config/lab/ground-2.ini, 10103",
        "127.0.0.1, 102",
        "127.0.0.1:5, 5"
    })
    void everyLabRouterIsFoundByItsNameItsFileOrItsAddress(String text, int port) {
        AgentAddress agent = AgentAddress.parse(text, LAB);

        assertThat(agent.address()).isEqualTo(new InetSocketAddress("127.0.0.1", port));
        assertThat(agent.password()).contains(new Secret("signalbox-lab"));
    }

    @Test
    void aFileGivesThePasswordThatItHasAndAWildcardMeansThisHost() {
        Path file = Scratch.write(
                Scratch.folder("cmip-address").resolve("node.ini"),
                "[agent]\nname = node\n[snmp]\nlisten = udp:127.0.0.1:16161\n[community public]\naccess = read\n"
                        + "[cmip]\nlisten = 0.0.0.0:1102\nread-password = only reads\n");

        AgentAddress agent = AgentAddress.parse(file.toString(), LAB);

        assertThat(agent.address().getAddress().isLoopbackAddress()).isTrue();
        assertThat(agent.address().getPort()).isEqualTo(1102);
        assertThat(agent.password()).contains(new Secret("only reads"));
    }

    @Test
    void theLabsPasswordIsNotOfferedToAnotherHost() {
        assertThat(AgentAddress.parse("192.0.2.1:102", LAB).password()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"switch-a, has no [cmip] section", "missing.ini, missing.ini", "::1, in brackets"})
    void whatNamesNoAgentIsExplained(String text, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> AgentAddress.parse(text, LAB))
                .withMessageContaining(message);
    }
}
