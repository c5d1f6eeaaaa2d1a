package dev.signalbox.testing;

import dev.signalbox.config.NodeConfig;
import dev.signalbox.config.ini.ConfigFile;
import dev.signalbox.config.ini.Fault;
import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.config.ini.Surroundings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads node files from memory. {@code others} holds the files and variables that they refer to, by name. */
public final class Configs {
    private Configs() {}

    public static ConfigFile file(String text, Map<String, String> others) {
        return ConfigFile.of(Path.of("node.ini"), text, new Surroundings() {
            @Override
            public String text(Path path) throws IOException {
                return variable(path.toString()).orElseThrow(() -> new IOException("no such file"));
            }

            @Override
            public Optional<String> variable(String name) {
                return Optional.ofNullable(others.get(name));
            }
        });
    }

    public static NodeConfig read(String text, Map<String, String> others) throws InvalidConfig {
        return NodeConfig.read(file(text, others));
    }

    /** As check prints them; none for a good file. */
    public static List<String> faults(String text, Map<String, String> others) {
        try {
            read(text, others);
            return List.of();
        } catch (InvalidConfig invalid) {
            return invalid.faults().stream().map(Fault::toString).toList();
        }
    }
}
