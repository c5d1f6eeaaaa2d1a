/** The CMIP part of a node: its sockets and its wiring. */
@NullMarked
package dev.signalbox.node.cmip;

import org.jspecify.annotations.NullMarked;
