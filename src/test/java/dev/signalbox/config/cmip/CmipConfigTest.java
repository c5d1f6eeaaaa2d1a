package dev.signalbox.config.cmip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.signalbox.config.ini.ConfigFile;
import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.testing.Configs;
import dev.signalbox.wire.Octets;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CmipConfigTest {
    @Test
    void nothingListensWithoutTheSection() throws InvalidConfig {
        assertThat(read("")).isEmpty();
    }

    @Test
    void eachPasswordGivesItsOwnAccessAndNeitherIsPrinted() throws InvalidConfig {
        String section = "[cmip]\nlisten = 0.0.0.0:102\npassword = writing\nread-password-env = READ\n";
        CmipConfig config = read(section).orElseThrow();

        assertThat(Stream.of("writing", "reading", "writin", "")
                        .map(offered -> config.access(Octets.utf8(offered).toArray())))
                .containsExactly(
                        CmipConfig.Access.READ_WRITE,
                        CmipConfig.Access.READ_ONLY,
                        CmipConfig.Access.NONE,
                        CmipConfig.Access.NONE);
        assertThat(config.toString()).doesNotContain("writing", "reading");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "listen = 127.0.0.1:102 | [cmip] password | required",
                "password = x | [cmip] listen | required",
                "listen = 127.0.0.1:102;password = x;read-password = x | [cmip] read-password | must differ",
                "listen = 127.0.0.1:102;password = x;max-associations = 0 | [cmip] max-associations | from 1 to 128",
                "listen = 0.0.0.0:102;password = signalbox-lab | [cmip] password | loopback",
                "listen = 192.0.2.1:102;password = change me | [cmip] password | loopback",
                "listen = [::]:102;read-password = signalbox-lab-read | [cmip] read-password | loopback",
            })
    void aFaultNamesItsKey(String lines, String place, String problem) {
        assertThatThrownBy(() -> read("[cmip]\n" + lines.replace(';', '\n'))).hasMessageContainingAll(place, problem);
    }

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1:102", "[::1]:102"})
    void thePublishedPasswordsAreAllowedOnLoopback(String address) throws InvalidConfig {
        assertThat(read("[cmip]\nlisten = " + address + "\npassword = change me"))
                .isPresent();
    }

    private static Optional<CmipConfig> read(String text) throws InvalidConfig {
        ConfigFile file = Configs.file(text, Map.of("READ", "reading"));
        Optional<CmipConfig> config = CmipConfig.read(file);
        file.finish();
        return config;
    }
}
