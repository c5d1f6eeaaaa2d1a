/**
 * The RIBs and the decision process (7.14 to 7.18). Phases 1 and 2 run as each route arrives, for its destinations
 * only. Phase 3 runs when a neighbour has credit, so a slow neighbour is sent only the latest state.
 */
@NullMarked
package dev.signalbox.idrp.rib;

import org.jspecify.annotations.NullMarked;
