/**
 * Call control while a call is set up: the eight cases of af-cs-0173 6.1, routing and crankback, and the negotiation
 * of rerouting services. Touches reroute, fabric and what lies below them.
 */
@NullMarked
package dev.signalbox.atm.call;

import org.jspecify.annotations.NullMarked;
