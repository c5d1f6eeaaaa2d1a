/** The air/ground part of a node: its sockets and its wiring. */
@NullMarked
package dev.signalbox.node.mobile;

import org.jspecify.annotations.NullMarked;
