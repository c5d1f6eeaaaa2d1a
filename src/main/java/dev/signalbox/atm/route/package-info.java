/** Paths and transit lists, as pure functions of the topology. Touches q2931, work and the public records. */
@NullMarked
package dev.signalbox.atm.route;

import org.jspecify.annotations.NullMarked;
