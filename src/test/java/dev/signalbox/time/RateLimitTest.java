package dev.signalbox.time;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.ManualClock;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RateLimitTest {
    private static final Duration SECOND = Duration.ofSeconds(1);

    private final ManualClock clock = new ManualClock();
    private final RateLimit limit = new RateLimit(clock);

    @Test
    void aBurstPassesThenTheSteadyRateAndALongQuietEarnsOnlyOneBurst() {
        assertThat(admitted(SECOND, 5)).isEqualTo(5);

        clock.advance(Duration.ofMillis(2500));
        assertThat(admitted(SECOND, 5)).isEqualTo(2);

        clock.advance(Duration.ofHours(1));
        assertThat(admitted(SECOND, 5)).isEqualTo(5);
    }

    @Test
    void aRaisedRateAppliesAtOnce() {
        admitted(SECOND, 50);
        admitted(Duration.ofMillis(1), 50);

        clock.advance(Duration.ofMillis(10));

        assertThat(admitted(Duration.ofMillis(1), 50)).isEqualTo(10);
    }

    private long admitted(Duration interval, int burst) {
        return IntStream.range(0, 100)
                .filter(attempt -> limit.admits(interval, burst))
                .count();
    }
}
