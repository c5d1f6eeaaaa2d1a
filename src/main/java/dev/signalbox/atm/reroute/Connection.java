package dev.signalbox.atm.reroute;

import dev.signalbox.atm.link.Party;
import dev.signalbox.atm.model.Weights;
import dev.signalbox.atm.route.Path;
import org.jspecify.annotations.Nullable;

/**
 * A call's way to the other edge node.
 *
 * @param path from this node, whichever edge set it up
 * @param weights forward is from source to destination (reading R7)
 */
public record Connection(Party leg, Path path, @Nullable Weights weights) {}
