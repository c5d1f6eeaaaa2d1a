package dev.signalbox.idrp.settings;

import dev.signalbox.clnp.Prefix;
import java.util.List;

/** Passes a prefix that lies under one of {@code include}, or any if that is empty, and under none of {@code exclude}. */
public record PrefixFilter(List<Prefix> include, List<Prefix> exclude) {
    public static final PrefixFilter ALL = new PrefixFilter(List.of(), List.of());

    public PrefixFilter {
        include = List.copyOf(include);
        exclude = List.copyOf(exclude);
    }

    public static PrefixFilter under(Prefix prefix) {
        return new PrefixFilter(List.of(prefix), List.of());
    }

    public boolean passes(Prefix prefix) {
        return (include.isEmpty() || anyCovers(include, prefix)) && !anyCovers(exclude, prefix);
    }

    private static boolean anyCovers(List<Prefix> prefixes, Prefix prefix) {
        for (Prefix each : prefixes) {
            if (each.covers(prefix)) {
                return true;
            }
        }
        return false;
    }
}
