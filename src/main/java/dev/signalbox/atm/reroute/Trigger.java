package dev.signalbox.atm.reroute;

import java.util.List;

/**
 * Why a soft reroute is wanted.
 *
 * @param avoid links that the new path must keep off
 * @param onlyIfLighter whether it is a return to the best path, which is no loss if it fails
 * @param moved run if it succeeds
 */
record Trigger(List<String> avoid, boolean onlyIfLighter, Runnable moved) {
    static Trigger avoiding(List<String> links) {
        return new Trigger(links, false, () -> {});
    }
}
