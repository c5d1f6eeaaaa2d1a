package dev.signalbox.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The product in a process of its own, from the classes under test. */
public final class Agent {
    /** These trade top speed for a quick start, which is what tests spend their time on. */
    private static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx256m");

    /** Less SLF4J, which only ArchUnit brings and which the libraries would prefer to Log4j. */
    private static final String CLASS_PATH =
            System.getProperty("java.class.path").replaceAll(":[^:]*/slf4j-api[^:]*", "");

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
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(QUICK_START);
        command.add("-Dsignalbox.home=" + Path.of("").toAbsolutePath());
        command.addAll(List.of("-cp", CLASS_PATH, "dev.signalbox.cli.Signalbox"));
        command.addAll(List.of(arguments));
        return command;
    }
}
