/** Wires a node together: its loop, its store and one part a feature. May touch everything but the command line. */
@NullMarked
package dev.signalbox.node;

import org.jspecify.annotations.NullMarked;
