/** The signalbox command. May touch everything. */
@NullMarked
package dev.signalbox.cli;

import org.jspecify.annotations.NullMarked;
