package dev.signalbox.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One suite's samples, by what was measured. */
final class Results {
    private final int rounds;
    private final Map<String, List<Double>> samples = new LinkedHashMap<>();

    Results(int rounds) {
        this.rounds = rounds;
    }

    int rounds() {
        return rounds;
    }

    void add(String measure, double value) {
        samples.computeIfAbsent(measure, unused -> new ArrayList<>()).add(value);
        System.err.printf(Locale.ROOT, "  %s: %s%n", measure, format(value));
    }

    /** Two measurements from the same round, and their ratio. */
    void compare(String measure, double ours, String peer, double theirs) {
        add(measure, ours);
        add(measure + ", " + peer, theirs);
        add(measure + ", ratio to " + peer, ours / theirs);
    }

    void print(String title) {
        System.out.printf("%n| %s | Median | Lowest | Highest | Rounds |%n|---|--:|--:|--:|--:|%n", title);
        samples.forEach((measure, values) -> {
            List<Double> sorted = values.stream().sorted().toList();
            int count = sorted.size();
            double median = (sorted.get(count / 2) + sorted.get((count - 1) / 2)) / 2;
            System.out.printf(
                    "| %s | %s | %s | %s | %d |%n",
                    measure, format(median), format(sorted.get(0)), format(sorted.get(count - 1)), count);
        });
    }

    static String count(int number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    private static String format(double value) {
        return String.format(Locale.ROOT, value >= 100 || value == Math.rint(value) ? "%,.0f" : "%.2f", value);
    }
}
