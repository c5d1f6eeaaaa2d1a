/** The call command. */
@NullMarked
package dev.signalbox.cli.call;

import org.jspecify.annotations.NullMarked;
