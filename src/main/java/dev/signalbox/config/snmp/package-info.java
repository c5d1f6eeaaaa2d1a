/** The SNMP sections of a node's file, as validated records. Touches {@code config} and the base packages. */
@NullMarked
package dev.signalbox.config.snmp;

import org.jspecify.annotations.NullMarked;
