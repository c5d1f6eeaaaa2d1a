/**
 * SNMP4J's message processing, set up so that agents in one JVM share nothing, and what it counts. Touches SNMP4J,
 * {@code snmp.transport} and {@code config}.
 */
@NullMarked
package dev.signalbox.snmp.message;

import org.jspecify.annotations.NullMarked;
