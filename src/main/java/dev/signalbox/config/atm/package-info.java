/** The ATM sections of a node's file. May touch the engines' settings. */
@NullMarked
package dev.signalbox.config.atm;

import org.jspecify.annotations.NullMarked;
