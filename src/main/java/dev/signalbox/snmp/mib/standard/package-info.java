/** The standard modules that describe the agent and its interfaces. Touches {@code manage} and the other {@code snmp} packages. */
@NullMarked
package dev.signalbox.snmp.mib.standard;

import org.jspecify.annotations.NullMarked;
