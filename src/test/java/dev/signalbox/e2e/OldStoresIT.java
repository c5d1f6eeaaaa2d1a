package dev.signalbox.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.Agent;
import dev.signalbox.testing.Lab;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every build opens a store of each format, whole. The fixtures are never remade: add one for a new format. */
class OldStoresIT {
    private static final Path FIXTURES = Path.of("src/test/resources/stores");

    @ParameterizedTest
    @ValueSource(strings = "format-1")
    void everythingThatManagersSetIsStillThere(String format) throws IOException {
        var ports = new Lab();
        Path folder = Scratch.folder(format);
        for (String file : List.of("node.ini", "pair.topology")) {
            Scratch.write(folder.resolve(file), ports.relocate(Scratch.read(FIXTURES.resolve(file))));
        }
        Files.copy(
                FIXTURES.resolve(format + ".db"),
                Files.createDirectory(folder.resolve("kept")).resolve("state.db"));
        List<String> expected = Files.readAllLines(FIXTURES.resolve(format + ".txt"));
        String[] objects = expected.stream().map(line -> line.split(" ")[0]).toArray(String[]::new);
        var storedUser = new NetSnmp(
                "127.0.0.1:" + ports.port(19161),
                "-v3",
                "-lauthPriv",
                "-ubob",
                "-aSHA-256",
                "-Abob's own phrase",
                "-xAES",
                "-Xsignalbox-lab-privacy");

        try (Program agent = Agent.run(folder, folder.resolve("node.ini"))) {
            assertThat(storedUser
                            .run("snmpget -OsQb --hexOutputLength=0", objects)
                            .ok()
                            .lines())
                    .containsExactlyElementsOf(expected);
            assertThat(storedUser.getNumber("snmpEngineBoots.0")).isEqualTo(2);
            assertThat(Agent.command(
                                    "cmip",
                                    "get",
                                    "eventForwardingDiscriminator=alarms",
                                    "--agent",
                                    "127.0.0.1:" + ports.port(19102),
                                    "--password",
                                    "signalbox-lab")
                            .ok())
                    .contains("2.999.1", "communicationsAlarm");
            assertThat(agent.err())
                    .contains("stored state overrides [atm] hard-rerouting-time", "[filter 1]: a manager destroyed it");
        }
    }
}
