/**
 * Protocol control: the Q.2931 procedures of one interface, its channels and its bandwidth. It knows nothing of routes
 * or rerouting. Touches q2931, work and the public records.
 */
@NullMarked
package dev.signalbox.atm.link;

import org.jspecify.annotations.NullMarked;
