/** The SNMP sections of a node's file. May touch the engines' settings. */
@NullMarked
package dev.signalbox.config.snmp;

import org.jspecify.annotations.NullMarked;
