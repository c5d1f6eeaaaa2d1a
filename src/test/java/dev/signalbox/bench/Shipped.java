package dev.signalbox.bench;

import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import dev.signalbox.testing.Tools;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.awaitility.Awaitility;

/** The agent as users run it: through the launcher, with its JVM settings. */
final class Shipped {
    private Shipped() {}

    static Program start(String... arguments) {
        return Program.start(
                Stream.concat(Stream.of("bin/signalbox"), Stream.of(arguments)).toList(), Map.of());
    }

    /** Runs a file or a folder, with its state beside it, and returns the moment that it is ready. */
    static Program run(Path config) {
        Program agent = start("run", "--state-dir", config + ".state", config.toString());
        until(() -> !agent.isAlive() || agent.out().contains("ready"));
        return agent.awaitOutput("ready");
    }

    /** Polls often, because the moment at which the condition comes true is what is being measured. */
    static void until(Callable<Boolean> condition) {
        Awaitility.await()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofMinutes(5))
                .until(condition);
    }

    static double residentMegabytes(Program process) {
        return number(Scratch.read(Path.of("/proc/" + process.pid() + "/status")), "VmRSS:\\s+(\\d+)") * 1024 / 1e6;
    }

    /** After a full collection. */
    static double liveHeapBytes(Program agent) {
        List<String> command = List.of(Tools.require("jcmd"), String.valueOf(agent.pid()), "GC.class_histogram");
        return number(Program.run(command, Map.of()).ok(), "Total\\s+\\d+\\s+(\\d+)");
    }

    static double number(String text, String pattern) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        if (!found.find()) {
            throw new IllegalStateException("no " + pattern + " in " + text);
        }
        return Double.parseDouble(found.group(1));
    }
}
