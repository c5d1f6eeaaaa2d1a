package dev.signalbox.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The packaged product in a process of its own, started by its launcher. */
public final class Agent {
    /** Trades top speed for a quick start, which is what tests spend their time on. */
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    private Agent() {}

    /** An [agent] and an [snmp] section with the lab's two communities, for a test to add to. */
    public static String basics(String name, int snmpPort) {
        return """
                [agent]
                name = %s
                [snmp]
                listen = udp:127.0.0.1:%d
                [community public]
                access = read
                [community private]
                access = write
                """.formatted(name, snmpPort);
    }

    /** Runs the nodes in these files or folders, and returns once they are ready. */
    public static Program run(Path stateDir, Path... configs) {
        return launch(stateDir, configs).awaitOutput("ready:");
    }

    /** As {@link #run}, without waiting. */
    public static Program launch(Path stateDir, Path... configs) {
        return start(Stream.concat(
                        Stream.of("run", "--state-dir", stateDir.toString()),
                        Stream.of(configs).map(Path::toString))
                .toArray(String[]::new));
    }

    /** Starts any signalbox command. */
    public static Program start(String... arguments) {
        return Program.start(commandLine(arguments), Map.of());
    }

    /** Runs any signalbox command to its end. */
    public static Program.Result command(String... arguments) {
        return Program.run(commandLine(arguments), Map.of());
    }

    public static List<String> commandLine(String... arguments) {
        return commandLineWithHeap("256m", arguments);
    }

    public static List<String> commandLineWithHeap(String size, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                "env",
                "JAVA_HOME=" + System.getProperty("java.home"),
                "JAVA_OPTS=" + QUICK_START + " -Xmx" + size,
                Path.of("bin/signalbox").toAbsolutePath().toString()));
        command.addAll(List.of(arguments));
        return command;
    }
}
