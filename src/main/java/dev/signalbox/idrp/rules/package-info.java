/** How a route's attributes change as it arrives, leaves or is aggregated: pure functions, with no state. */
@NullMarked
package dev.signalbox.idrp.rules;

import org.jspecify.annotations.NullMarked;
