package dev.signalbox.node.capture;

import dev.signalbox.testing.Program;
import dev.signalbox.testing.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads a capture file as a user would: with tshark, and no decoding options. */
public final class CaptureFiles {
    private CaptureFiles() {}

    /** One line for each frame, with the fields between spaces. */
    public static List<String> fields(Path file, String... fields) {
        List<String> command = new ArrayList<>(
                List.of(Tools.require("tshark"), "-n", "-r", file.toString(), "-T", "fields", "-E", "separator=/s"));
        for (String field : fields) {
            command.addAll(List.of("-e", field));
        }
        return Program.run(command, Map.of()).ok().lines().map(String::strip).toList();
    }
}
