package dev.signalbox.mobile.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.Snpa;
import dev.signalbox.clnp.SubnetworkType;
import dev.signalbox.testing.ManualClock;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlightPlanTest {
    private static final List<GroundStation> STATIONS = IntStream.of(4760, 4761, 4762)
            .mapToObj(port -> new GroundStation(SubnetworkType.VDL, new Snpa(new InetSocketAddress("127.0.0.1", port))))
            .toList();

    private record Move(long at, int aircraft, GroundStation station, boolean enters) {}

    private static List<Move> fly(FleetSettings fleet, Duration time) {
        var clock = new ManualClock();
        List<Move> moves = new ArrayList<>();
        new FlightPlan(fleet, clock, new FlightPlan.Sky() {
                    @Override
                    public void enter(int aircraft, GroundStation station) {
                        moves.add(new Move(clock.nanos(), aircraft, station, true));
                    }

                    @Override
                    public void leave(int aircraft, GroundStation station) {
                        moves.add(new Move(clock.nanos(), aircraft, station, false));
                    }
                })
                .start();
        clock.advance(time);
        return moves;
    }

    private static FleetSettings fleet(int stations, int aircraft, long seed, double rate) {
        return new FleetSettings(
                STATIONS.subList(0, stations), aircraft, "SBX", 1, 25, seed, 1000, rate, Duration.ofSeconds(2));
    }

    @Test
    void theSeedFixesThePattern() {
        List<Move> moves = fly(fleet(3, 20, 1, 5), Duration.ofMinutes(1));

        assertThat(fly(fleet(3, 20, 1, 5), Duration.ofMinutes(1))).isEqualTo(moves);
        assertThat(fly(fleet(3, 20, 2, 5), Duration.ofMinutes(1))).isNotEqualTo(moves);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "1, 1000", "3, 1000"})
    void anAircraftLeavesOnlyWhatItEnteredAndNearlyAllStayInContact(int stations, int aircraft) {
        Map<Integer, Set<GroundStation>> inRange = new HashMap<>();
        for (Move move : fly(fleet(stations, aircraft, 1, 100), Duration.ofMinutes(1))) {
            Set<GroundStation> own = inRange.computeIfAbsent(move.aircraft, unused -> new HashSet<>());
            assertThat(move.enters ? own.add(move.station) : own.remove(move.station))
                    .isTrue();
        }

        assertThat(inRange).hasSize(aircraft);
        assertThat(inRange.values().stream().filter(Set::isEmpty)).hasSizeLessThanOrEqualTo(aircraft / 100 + 1);
    }

    @Test
    void withOneStationTheRateIsThatOfJoinsAndLeavesTogether() {
        assertThat(fly(fleet(1, 1000, 1, 100), Duration.ofSeconds(11))).hasSize(1000 + 1000);
        assertThat(fly(fleet(1, 1000, 1, 0), Duration.ofHours(1))).hasSize(1000);
    }

    @Test
    void theShareWithoutIdrpIsAsAsked() {
        assertThat(IntStream.range(0, 1000).filter(fleet(1, 1000, 1, 1)::usesIdrp))
                .hasSize(750);
    }
}
