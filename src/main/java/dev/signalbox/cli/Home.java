package dev.signalbox.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where things are, in a checkout or an installation. */
public final class Home {
    private Home() {}

    /** The folder that holds bin, mibs and agent-config. The launcher names it. */
    public static Path folder() {
        return Path.of(System.getProperty("signalbox.home", ""))
                .toAbsolutePath()
                .normalize();
    }

    public static Path lab() {
        return folder().resolve("agent-config/lab");
    }

    /** Our modules and those that they import. In a checkout, the build unpacks the latter. */
    public static List<Path> mibFolders() {
        return Stream.of("mibs", "target/mibs")
                .map(folder()::resolve)
                .filter(Files::isDirectory)
                .toList();
    }

    /** In the form of net-snmp's MIBDIRS. */
    public static String mibPath() {
        return mibFolders().stream().map(Path::toString).collect(Collectors.joining(":"));
    }

    /** What to type, in the working folder, to run this copy of the program. */
    static String launcher() {
        Path launcher = folder().resolve("bin/signalbox");
        boolean onPath = Stream.of(System.getenv().getOrDefault("PATH", "").split(":"))
                .map(folder -> Path.of(folder, "signalbox"))
                .filter(Files::isRegularFile)
                .limit(1)
                .anyMatch(first -> isSameFile(first, launcher));
        Path here = Path.of("").toAbsolutePath();
        return onPath ? "signalbox" : here.equals(folder()) ? "bin/signalbox" : launcher.toString();
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException absent) {
            return false;
        }
    }

    /** By the XDG base directory convention. */
    static Path defaultStateDir() {
        String base = System.getenv("XDG_STATE_HOME");
        if (base != null && Path.of(base).isAbsolute()) {
            return Path.of(base, "signalbox");
        }
        return Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")), ".local/state/signalbox");
    }
}
