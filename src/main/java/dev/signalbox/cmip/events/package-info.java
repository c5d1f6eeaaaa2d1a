/** Event forwarding discriminators (X.734): which notification goes to which manager. Stores them through manage. */
@NullMarked
package dev.signalbox.cmip.events;

import org.jspecify.annotations.NullMarked;
