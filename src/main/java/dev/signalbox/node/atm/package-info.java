/** The ATM part of a node: its sockets and its wiring. */
@NullMarked
package dev.signalbox.node.atm;

import org.jspecify.annotations.NullMarked;
