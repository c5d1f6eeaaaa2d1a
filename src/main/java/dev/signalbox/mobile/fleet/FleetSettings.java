package dev.signalbox.mobile.fleet;

import dev.signalbox.mobile.AircraftId;
import java.time.Duration;
import java.util.List;

/**
 * A fleet and the pattern that it flies.
 *
 * @param operator the airline's three-letter designator
 * @param firstAddress the 24-bit address of the first aircraft; the others follow it
 * @param withoutIdrpPercent the share of aircraft that do not run IDRP
 * @param takeOffsPerSecond the pace at which the aircraft first join
 * @param movesPerSecond the pace after that; a move is a leave, a return or a handover
 * @param overlap how long a handover keeps both links
 */
public record FleetSettings(
        List<GroundStation> stations,
        int aircraft,
        String operator,
        int firstAddress,
        int withoutIdrpPercent,
        long seed,
        int takeOffsPerSecond,
        double movesPerSecond,
        Duration overlap) {
    public static final int MAX_AIRCRAFT = 50_000;
    public static final int MAX_STATIONS = 64;
    public static final int MAX_RATE = 10_000;
    public static final int DEFAULT_AIRCRAFT = 10;
    public static final String DEFAULT_OPERATOR = "SBX";
    public static final int DEFAULT_TAKE_OFFS = 200;
    public static final int DEFAULT_WITHOUT_IDRP = 25;
    public static final Duration DEFAULT_OVERLAP = Duration.ofSeconds(10);

    private static final double SLOWEST = 0.001;

    /** @throws IllegalArgumentException with a message fit for the user */
    public FleetSettings {
        stations = List.copyOf(stations);
        require(!stations.isEmpty() && stations.size() <= MAX_STATIONS, "give 1 to " + MAX_STATIONS + " stations");
        require(
                stations.stream().map(GroundStation::address).distinct().count() == stations.size(),
                "two stations have the same address");
        require(aircraft >= 1 && aircraft <= MAX_AIRCRAFT, "a fleet has 1 to " + MAX_AIRCRAFT + " aircraft");
        require(operator.matches("[A-Z]{3}"), "the operator is three capital letters");
        require(
                firstAddress >= 0 && firstAddress <= AircraftId.HIGHEST_ADDRESS - aircraft + 1,
                "the aircraft addresses must all fit 24 bits");
        require(withoutIdrpPercent >= 0 && withoutIdrpPercent <= 100, "the share without IDRP is 0 to 100 percent");
        require(takeOffsPerSecond >= 1 && takeOffsPerSecond <= MAX_RATE, "the take-off rate is 1 to " + MAX_RATE);
        require(
                movesPerSecond == 0 || (movesPerSecond >= SLOWEST && movesPerSecond <= MAX_RATE),
                "the rate is 0, or from " + SLOWEST + " to " + MAX_RATE + " moves a second");
    }

    public AircraftId id(int number) {
        return AircraftId.of(operator, firstAddress + number);
    }

    /** Those without are spread evenly through the fleet. */
    public boolean usesIdrp(int number) {
        return (number + 1) * withoutIdrpPercent / 100 == number * withoutIdrpPercent / 100;
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalArgumentException(rule);
        }
    }
}
