/** One BIS-BIS connection: its state machine (7.6) and its reliable delivery (7.7). It knows nothing of routes. */
@NullMarked
package dev.signalbox.idrp.connection;

import org.jspecify.annotations.NullMarked;
