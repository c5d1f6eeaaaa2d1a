package dev.signalbox.mobile.fleet;

import dev.signalbox.time.Scheduler;
import dev.signalbox.time.Timer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;

/**
 * Decides which aircraft enters or leaves which station's coverage, and when. The sequence follows from the settings
 * alone: not from how the routers answer, nor from how late a timer runs.
 */
public final class FlightPlan {
    /** Aircraft are numbered from 0. */
    public interface Sky {
        void enter(int aircraft, GroundStation station);

        void leave(int aircraft, GroundStation station);
    }

    private record Handover(int aircraft, int from, long endsAt) {}

    private static final int HANDOVER_PERCENT = 80;
    private static final int AIRCRAFT_PER_ABSENTEE = 100;
    private static final int STEPS_PER_SLICE = 20;
    private static final long SECOND = Duration.ofSeconds(1).toNanos();

    private final FleetSettings fleet;
    private final Scheduler scheduler;
    private final Sky sky;
    private final SplittableRandom random;
    private final int[] stationOf;
    /** In contact with one station, and so free to move. */
    private final List<Integer> cruising = new ArrayList<>();

    private final Queue<Integer> away = new ArrayDeque<>();
    private final Queue<Handover> handovers = new ArrayDeque<>();
    private Timer timer = Timer.STOPPED;
    private long nextMoveAt;
    private int takenOff;
    private long handoverCount;

    public FlightPlan(FleetSettings fleet, Scheduler scheduler, Sky sky) {
        this.fleet = fleet;
        this.scheduler = scheduler;
        this.sky = sky;
        random = new SplittableRandom(fleet.seed());
        stationOf = new int[fleet.aircraft()];
    }

    public void start() {
        nextMoveAt = scheduler.nanos();
        timer = scheduler.schedule(Duration.ZERO, this::catchUp);
    }

    public void stop() {
        timer.cancel();
    }

    /** How many have been completed. */
    public long handovers() {
        return handoverCount;
    }

    private void catchUp() {
        for (int i = 0; i < STEPS_PER_SLICE && nextStepAt() <= scheduler.nanos(); i++) {
            step();
        }
        if (nextStepAt() != Long.MAX_VALUE) {
            timer = scheduler.schedule(Duration.ofNanos(Math.max(0, nextStepAt() - scheduler.nanos())), this::catchUp);
        }
    }

    private long nextStepAt() {
        Handover oldest = handovers.peek();
        return oldest == null ? nextMoveAt : Math.min(nextMoveAt, oldest.endsAt);
    }

    private void step() {
        if (nextStepAt() < nextMoveAt) {
            Handover done = handovers.remove();
            sky.leave(done.aircraft, fleet.stations().get(done.from));
            cruising.add(done.aircraft);
            handoverCount++;
            return;
        }
        if (takenOff < fleet.aircraft()) {
            arrive(takenOff++);
        } else {
            move();
        }
        double pace = takenOff < fleet.aircraft() ? fleet.takeOffsPerSecond() : fleet.movesPerSecond();
        nextMoveAt = pace == 0 ? Long.MAX_VALUE : nextMoveAt + (long) (SECOND / pace);
    }

    /** Returns keep pace with leaves, so that nearly the whole fleet stays in contact. */
    private void move() {
        if (away.size() > fleet.aircraft() / AIRCRAFT_PER_ABSENTEE || (cruising.isEmpty() && !away.isEmpty())) {
            arrive(away.remove());
        } else if (!cruising.isEmpty()) {
            Collections.swap(cruising, random.nextInt(cruising.size()), cruising.size() - 1);
            int aircraft = cruising.remove(cruising.size() - 1);
            int from = stationOf[aircraft];
            int stations = fleet.stations().size();
            if (stations > 1 && random.nextInt(100) < HANDOVER_PERCENT) {
                enter(aircraft, (from + 1 + random.nextInt(stations - 1)) % stations);
                handovers.add(new Handover(
                        aircraft, from, nextMoveAt + fleet.overlap().toNanos()));
            } else {
                sky.leave(aircraft, fleet.stations().get(from));
                away.add(aircraft);
            }
        }
    }

    private void arrive(int aircraft) {
        enter(aircraft, random.nextInt(fleet.stations().size()));
        cruising.add(aircraft);
    }

    private void enter(int aircraft, int station) {
        stationOf[aircraft] = station;
        sky.enter(aircraft, fleet.stations().get(station));
    }
}
