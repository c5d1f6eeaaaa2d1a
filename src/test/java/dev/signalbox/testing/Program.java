package dev.signalbox.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** A process that a test started, with its output in files. Closing it kills it. */
public final class Program implements AutoCloseable {
    public record Result(int exit, String out, String err) {
        /** Standard output, once the program is seen to have succeeded. */
        public String ok() {
            assertThat(exit).as("exit code, after%n%s%s", out, err).isZero();
            return out;
        }

        public String all() {
            return out + err;
        }
    }

    private static final Path OUTPUT = Scratch.folder("output");
    private static final AtomicInteger STARTED = new AtomicInteger();

    static {
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly)));
    }

    private final Process process;
    private final Path out;
    private final Path err;

    private Program(List<String> command, Map<String, String> environment) {
        String stem = STARTED.incrementAndGet() + "-" + Path.of(command.get(0)).getFileName();
        out = OUTPUT.resolve(stem + ".out");
        err = OUTPUT.resolve(stem + ".err");
        var builder = new ProcessBuilder(command)
                .redirectInput(new File("/dev/null"))
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().putAll(environment);
        try {
            process = builder.start();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static Program start(List<String> command, Map<String, String> environment) {
        return new Program(command, environment);
    }

    public static Result run(List<String> command, Map<String, String> environment) {
        try (Program program = start(command, environment)) {
            return program.awaitExit();
        }
    }

    public static Result run(String... command) {
        return run(List.of(command), Map.of());
    }

    public String out() {
        return Scratch.read(out);
    }

    public String err() {
        return Scratch.read(err);
    }

    public long pid() {
        return process.pid();
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /** Waits for a line of either stream to contain the text. Fails at once if the program ends without it. */
    public Program awaitOutput(String text) {
        Patience.await().until(() -> !isAlive() || (out() + err()).contains(text));
        assertThat(out() + err()).contains(text);
        return this;
    }

    public Result awaitExit() {
        try {
            assertThat(process.waitFor(Patience.LIMIT.toSeconds(), TimeUnit.SECONDS))
                    .as("the program has ended; see %s", err)
                    .isTrue();
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
        return new Result(process.exitValue(), out(), err());
    }

    /** Sends HUP, STOP, CONT or the like. */
    public void signal(String name) {
        run("sh", "-c", "kill -" + name + " " + pid()).ok();
    }

    /** SIGTERM. */
    public Result stop() {
        process.destroy();
        return awaitExit();
    }

    /** kill -9. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
