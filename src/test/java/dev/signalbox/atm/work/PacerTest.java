package dev.signalbox.atm.work;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.ManualClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PacerTest {
    private final ManualClock clock = new ManualClock();
    private final Pacer pacer = new Pacer(clock);
    private final List<Pacer.Slot> granted = new ArrayList<>();

    @BeforeEach
    void fillTheWindow() {
        for (int i = 0; i < 3 * Pacer.WINDOW; i++) {
            pacer.submit(Pacer.Priority.NEW_CALL, granted::add);
        }
        clock.advance(Duration.ZERO);
    }

    @Test
    void aFreedSlotGoesToTheMostUrgentOnce() {
        List<Pacer.Slot> urgent = new ArrayList<>();
        pacer.submit(Pacer.Priority.HARD_REROUTE, urgent::add);

        granted.get(0).free();
        granted.get(0).free();
        clock.advance(Duration.ZERO);

        assertThat(urgent).hasSize(1);
        assertThat(granted).hasSize(Pacer.WINDOW);
    }

    @Test
    void setupsThatAreNeverAnsweredDoNotHoldUpTheRestForLong() {
        clock.advance(Duration.ofMillis(500));
        granted.get(0).free();
        clock.advance(Duration.ZERO);

        assertThat(granted).hasSize(2 * Pacer.WINDOW);
    }
}
