package dev.signalbox.atm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.atm.status.Totals;
import java.util.List;
import org.junit.jupiter.api.Test;

/** For more seeds, or to repeat one: -Datm.firstSeed=N -Datm.seeds=COUNT. */
class SimulationTest {
    private static final int ROUNDS = 3;

    @Test
    void underRandomTroubleEdgesAgreeNothingLeaksAndNoProtectedCallIsLost() {
        long first = Long.getLong("atm.firstSeed", 1);
        long owed = 0;
        long hard = 0;
        long soft = 0;
        for (long seed = first; seed < first + Long.getLong("atm.seeds", 6); seed++) {
            try {
                var simulation = new Simulation(seed);
                for (int round = 0; round < ROUNDS; round++) {
                    simulation.round();
                }
                hard += simulation.count(Totals.Count.HARD_REROUTES_SUCCEEDED);
                soft += simulation.count(Totals.Count.SOFT_REROUTES_SUCCEEDED);
                owed += simulation.finish();
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("seed " + seed + ": " + failure.getMessage(), failure);
            }
        }
        assertThat(List.of(owed, hard, soft))
                .as("the trouble was worth the name")
                .allMatch(count -> count > 100);
    }
}
