package dev.signalbox.atm.work;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.ManualClock;
import dev.signalbox.time.Timer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TimerLanesTest {
    private final ManualClock clock = new ManualClock();
    private final TimerLanes lanes = new TimerLanes(clock);

    @Test
    void eachTimerRunsAtItsOwnInstantUnlessStopped() {
        var random = new Random(1);
        Map<Integer, Long> expected = new HashMap<>();
        Map<Integer, Long> ran = new HashMap<>();
        List<Timer> timers = new ArrayList<>();
        for (int i = 0; i < 2000; i++) {
            int number = i;
            Duration delay = Duration.ofMillis(10L * random.nextInt(4));
            expected.put(number, clock.nanos() + delay.toNanos());
            timers.add(lanes.schedule(delay, () -> ran.put(number, clock.nanos())));
            int victim = Math.max(0, i - random.nextInt(8));
            if (timers.get(victim).isRunning()) {
                expected.remove(victim);
            }
            timers.get(victim).cancel();
            clock.advance(Duration.ofMillis(random.nextInt(6)));
        }
        clock.advance(Duration.ofMillis(30));

        assertThat(ran).isNotEmpty().isEqualTo(expected);
        assertThat(clock.runningTimers()).isZero();
    }

    @Test
    void aMassExpiryLetsOtherWorkIn() {
        List<String> order = new ArrayList<>();
        for (int i = 0; i < 1000; i++) {
            lanes.schedule(Duration.ofSeconds(1), () -> order.add("expiry"));
        }
        clock.schedule(Duration.ofSeconds(1), () -> order.add("keepalive"));

        clock.advance(Duration.ofSeconds(1));

        assertThat(order).hasSize(1001);
        assertThat(order.indexOf("keepalive")).isEqualTo(256);
    }
}
