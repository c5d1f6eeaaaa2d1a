/**
 * The edge nodes of af-cs-0173, once a call is connected: the state machines of sections 6.2 and 6.3, and what drives
 * them. "Reading Rn" names a row in docs/conformance.md. Touches fabric and what lies below it.
 */
@NullMarked
package dev.signalbox.atm.reroute;

import org.jspecify.annotations.NullMarked;
