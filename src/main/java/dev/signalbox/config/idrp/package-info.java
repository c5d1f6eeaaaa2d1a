/** Reads [bis], [neighbor] and [aggregate] into the settings of a router. May touch the IDRP and CLNP values. */
@NullMarked
package dev.signalbox.config.idrp;

import org.jspecify.annotations.NullMarked;
