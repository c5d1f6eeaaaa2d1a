/** Reads the ATM sections and the topology file into the engine's settings. Touches config.ini and atm. */
@NullMarked
package dev.signalbox.config.atm;

import org.jspecify.annotations.NullMarked;
