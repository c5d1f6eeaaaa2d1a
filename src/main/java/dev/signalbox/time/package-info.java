/** Time as an engine sees it: handed in, never read from the wall. Touches only the JDK. */
@NullMarked
package dev.signalbox.time;

import org.jspecify.annotations.NullMarked;
