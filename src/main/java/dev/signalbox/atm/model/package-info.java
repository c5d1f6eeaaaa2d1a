/** The words that settings, signalling and status share. Touches only wire. */
@NullMarked
package dev.signalbox.atm.model;

import org.jspecify.annotations.NullMarked;
