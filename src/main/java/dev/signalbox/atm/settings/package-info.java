/**
 * What a switch is told. Each record checks itself, throwing IllegalArgumentException with a message fit for the
 * user. Touches the model and wire.
 */
@NullMarked
package dev.signalbox.atm.settings;

import org.jspecify.annotations.NullMarked;
