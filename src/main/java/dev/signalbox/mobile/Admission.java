package dev.signalbox.mobile;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import java.util.List;

/**
 * Local policy on who may connect over a subnetwork, by the NET in their ISH. The longest matching prefix decides; with
 * a tie or no match, the answer is no.
 */
public record Admission(List<Prefix> allow, List<Prefix> deny) {
    /** Anyone else could claim a ground domain's addresses by having a route derived from their NET. */
    public static final Admission AIRCRAFT_ONLY = new Admission(AircraftId.ALL_AIRCRAFT, List.of());

    public static final Admission GROUND_ONLY = new Admission(List.of(Prefix.DEFAULT), AircraftId.ALL_AIRCRAFT);

    public Admission {
        allow = List.copyOf(allow);
        deny = List.copyOf(deny);
    }

    public boolean admits(Nsap net) {
        return longestMatch(allow, net) > longestMatch(deny, net);
    }

    private static int longestMatch(List<Prefix> prefixes, Nsap net) {
        return prefixes.stream()
                .filter(prefix -> prefix.matches(net))
                .mapToInt(Prefix::bits)
                .max()
                .orElse(-1);
    }
}
