/** The call command: an ATM end system on a switch's UNI port. Touches atm, config.atm and node.atm. */
@NullMarked
package dev.signalbox.cli.call;

import org.jspecify.annotations.NullMarked;
