/** Octet strings, and the reader and writer that every codec uses. Touches only the JDK. */
@NullMarked
package dev.signalbox.wire;

import org.jspecify.annotations.NullMarked;
