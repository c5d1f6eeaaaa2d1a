/** Logging that no peer can flood. Touches Log4j, time and wire. */
@NullMarked
package dev.signalbox.log;

import org.jspecify.annotations.NullMarked;
