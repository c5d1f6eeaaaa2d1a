/** The fleet command. */
@NullMarked
package dev.signalbox.cli.fleet;

import org.jspecify.annotations.NullMarked;
