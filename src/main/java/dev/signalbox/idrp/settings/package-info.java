/** What a BIS is told: validated, immutable records. A bad value throws, with a message fit for the user. */
@NullMarked
package dev.signalbox.idrp.settings;

import org.jspecify.annotations.NullMarked;
