package dev.signalbox.log;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.ManualClock;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.message.ParameterizedMessageFactory;
import org.apache.logging.log4j.simple.SimpleLogger;
import org.apache.logging.log4j.util.PropertiesUtil;
import org.junit.jupiter.api.Test;

class SparingLogTest {
    private static final Duration INTERVAL = Duration.ofSeconds(10);

    private final ManualClock clock = new ManualClock();
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();
    private final SparingLog log = new SparingLog(logger(), clock, 2, INTERVAL);

    @Test
    void aFloodGivesItsBurstAndTheNextLineCountsTheRest() {
        for (int i = 0; i < 100; i++) {
            log.warn(() -> "refused", "no such user");
        }
        clock.advance(INTERVAL);
        log.warn(() -> "refused", "no such user");

        assertThat(lines())
                .containsExactly(
                        "WARN refused: no such user",
                        "WARN refused: no such user",
                        "WARN refused: no such user (and 98 more like it)");
    }

    @Test
    void aFloodOfOneKindHidesNoOther() {
        for (int i = 0; i < 100; i++) {
            log.log(Level.INFO, () -> "routine");
            log.warn(() -> "refused", "no such user");
        }
        log.warn(() -> "refused", "wrong digest");
        log.log(Level.ERROR, () -> "corrupt {}");

        assertThat(lines()).hasSize(6).endsWith("WARN refused: wrong digest", "ERROR corrupt {}");
    }

    private Stream<String> lines() {
        return written.toString(StandardCharsets.UTF_8).lines();
    }

    private SimpleLogger logger() {
        return new SimpleLogger(
                "test",
                Level.INFO,
                false,
                false,
                false,
                false,
                null,
                ParameterizedMessageFactory.INSTANCE,
                new PropertiesUtil(new Properties()),
                new PrintStream(written, true, StandardCharsets.UTF_8));
    }
}
