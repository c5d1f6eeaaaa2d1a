/** Aligned tables and JSON, for any command. Touches only the JDK. */
@NullMarked
package dev.signalbox.cli.output;

import org.jspecify.annotations.NullMarked;
