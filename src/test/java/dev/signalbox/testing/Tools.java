package dev.signalbox.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Outside programs that tests judge us by. */
public final class Tools {
    private Tools() {}

    /** The program's path. Without it the test is skipped, or fails where signalbox.requireTools is set. */
    public static String require(String program) {
        return Arrays.stream((System.getenv("PATH") + ":/usr/sbin:/usr/local/sbin").split(":"))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst()
                .map(Path::toString)
                .orElseGet(() -> missing(program));
    }

    private static String missing(String program) {
        String message = "this test needs " + program + ", which is not installed; .ci/run names the Debian packages";
        if (Boolean.getBoolean("signalbox.requireTools")) {
            return fail(message);
        }
        System.err.println("skipped: " + message);
        return abort(message);
    }
}
