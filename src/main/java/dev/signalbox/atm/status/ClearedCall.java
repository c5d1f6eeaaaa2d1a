package dev.signalbox.atm.status;

import dev.signalbox.atm.model.Endpoint;

/**
 * A call that ended, or a switched call that was refused, for any cause but normal clearing.
 *
 * @param number counts up from 1
 * @param nanos when, on the scheduler's clock
 */
public record ClearedCall(long number, long nanos, Endpoint endpoint, Failure failure) {}
