/** The SNMP part of a node: its sockets and its wiring. */
@NullMarked
package dev.signalbox.node.snmp;

import org.jspecify.annotations.NullMarked;
