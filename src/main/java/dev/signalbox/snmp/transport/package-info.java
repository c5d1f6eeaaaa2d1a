/**
 * Carries whole SNMP messages over UDP, TCP and TLS, on the agent's own event loop, without reading them. Touches Netty
 * and {@code config}.
 */
@NullMarked
package dev.signalbox.snmp.transport;

import org.jspecify.annotations.NullMarked;
