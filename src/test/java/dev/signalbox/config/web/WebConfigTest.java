package dev.signalbox.config.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.testing.Agent;
import dev.signalbox.testing.Configs;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WebConfigTest {
    private static final String NODE = Agent.basics("a", 16161);

    @Test
    void thePageIsOffUnlessAskedForAndThenOnLoopback() throws InvalidConfig {
        assertThat(Configs.read(NODE, Map.of()).web()).isEmpty();
        assertThat(Configs.read(NODE + "[web]\n", Map.of()).web())
                .contains(new WebConfig(new InetSocketAddress("127.0.0.1", 8161), List.of()));
    }

    @Test
    void hostNamesAreFoldedAndMayHaveNoPortOrWildcard() throws InvalidConfig {
        assertThat(Configs.read(NODE + "[web]\nhost-names = NOC.example, lab", Map.of())
                        .web()
                        .orElseThrow()
                        .hostNames())
                .containsExactly("noc.example", "lab");
        for (String bad : List.of("noc.example:8161", "*")) {
            assertThat(Configs.faults(NODE + "[web]\nhost-names = " + bad, Map.of()))
                    .singleElement()
                    .asString()
                    .contains("[web] host-names", "no port");
        }
    }
}
