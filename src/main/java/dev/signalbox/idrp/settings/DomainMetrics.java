package dev.signalbox.idrp.settings;

import dev.signalbox.clnp.Demand;

/**
 * What crossing this routing domain adds to a route.
 *
 * @param transitDelay in units of 2 ms
 * @param residualError a probability, times 2^32 - 1
 * @param capacity from 1; a higher value is less capacity
 * @param priority the lowest CLNP priority carried
 */
public record DomainMetrics(int transitDelay, long residualError, int expense, int capacity, int priority) {
    public static final DomainMetrics DEFAULT = new DomainMetrics(0, 0, 1, 1, 0);

    public DomainMetrics {
        Ranges.require("the transit delay", transitDelay, 0, 0xffff);
        Ranges.require("the residual error rate", residualError, 0, 0xffff_ffffL);
        Ranges.require("the expense", expense, 0, 0xffff);
        Ranges.require("the capacity", capacity, 1, 0xff);
        Ranges.require("the priority", priority, 0, Demand.HIGHEST_PRIORITY);
    }
}
