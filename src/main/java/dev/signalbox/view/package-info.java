/** How state leaves an engine: ordered views for readers, broadcasts for events. Touches only the JDK. */
@NullMarked
package dev.signalbox.view;

import org.jspecify.annotations.NullMarked;
