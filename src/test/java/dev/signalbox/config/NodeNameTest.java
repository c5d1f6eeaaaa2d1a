package dev.signalbox.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.testing.Agent;
import dev.signalbox.testing.Configs;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NodeNameTest {
    @ParameterizedTest
    @ValueSource(strings = {"ground-1", "Zürich north", "<b>&\"'", "a?b=%s", "a..b"})
    void anyPrintableTextIsAName(String name) throws InvalidConfig {
        assertThat(Configs.read(Agent.basics(name, 16161), Map.of()).name()).isEqualTo(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"..", ".hidden", "a/b", "a\\b", "a\tb", "a\u202eb"})
    void exceptWhatCouldLeaveTheStateFolderOrDisguiseALogLine(String name) {
        assertThat(Configs.faults(Agent.basics(name, 16161), Map.of()))
                .anyMatch(fault -> fault.contains("[agent] name"));
    }

    @Test
    void sixtyFourCharactersAreTheMost() {
        assertThat(Configs.faults(Agent.basics("é".repeat(64), 16161), Map.of()))
                .isEmpty();
        assertThat(Configs.faults(Agent.basics("e".repeat(65), 16161), Map.of()))
                .hasSize(1);
    }
}
