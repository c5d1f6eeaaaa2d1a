package dev.signalbox.idrp.settings;

import dev.signalbox.clnp.Prefix;
import org.jspecify.annotations.Nullable;

/**
 * A rule that sends the routes passing a filter as one (ATN SARPs 5.8.3.2.6.2).
 *
 * @param summary replaces the prefixes it covers (route information reduction); null to list them all
 */
public record Aggregation(PrefixFilter filter, @Nullable Prefix summary) {}
