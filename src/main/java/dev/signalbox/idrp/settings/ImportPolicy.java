package dev.signalbox.idrp.settings;

import org.jspecify.annotations.Nullable;

/**
 * Which of a neighbour's routes to use.
 *
 * @param preference from 0 to 255, higher winning; null for the default, or for what an internal neighbour says
 * @param maxRoutes the most prefixes accepted, counted once for each RIB-Att; one more ceases the connection
 */
public record ImportPolicy(PrefixFilter filter, @Nullable Integer preference, int maxRoutes) {
    public static final int DEFAULT_PREFERENCE = 100;
    public static final int MAX_PREFERENCE = 255;
    public static final ImportPolicy DEFAULT = new ImportPolicy(PrefixFilter.ALL, null, 1_000_000);

    public ImportPolicy {
        if (preference != null) {
            Ranges.require("a preference", preference, 0, MAX_PREFERENCE);
        }
        Ranges.require("a route limit", maxRoutes, 0, Integer.MAX_VALUE);
    }
}
