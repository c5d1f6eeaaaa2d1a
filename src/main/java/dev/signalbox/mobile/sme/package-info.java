/** The IS-SME: turns join events, calls and timers into adjacencies and routes. Pure, and run by one thread. */
@NullMarked
package dev.signalbox.mobile.sme;

import org.jspecify.annotations.NullMarked;
