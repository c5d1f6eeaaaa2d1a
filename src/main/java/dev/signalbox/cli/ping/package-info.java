/** The ping command. */
@NullMarked
package dev.signalbox.cli.ping;

import org.jspecify.annotations.NullMarked;
