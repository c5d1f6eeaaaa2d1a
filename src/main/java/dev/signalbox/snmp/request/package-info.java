/**
 * Answers requests (RFC 3416 4.2): reads at once on the agent's loop, SETs through the change path on a thread of their
 * own. Touches the other {@code snmp} packages and {@code manage}.
 */
@NullMarked
package dev.signalbox.snmp.request;

import org.jspecify.annotations.NullMarked;
