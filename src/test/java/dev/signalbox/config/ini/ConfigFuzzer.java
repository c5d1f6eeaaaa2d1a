package dev.signalbox.config.ini;

import dev.signalbox.testing.Configs;
import java.util.Map;

/** A node's file, in any encoding. What follows a form feed is the topology file that it may name as "t". */
public final class ConfigFuzzer {
    private ConfigFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String[] files = TextFile.decode(input).split("\f", 2);
        Configs.faults(files[0], Map.of("t", files[files.length - 1]));
    }
}
