/** What a switch or an end system shows of itself. Any thread may read all of it. Touches the model and settings. */
@NullMarked
package dev.signalbox.atm.status;

import org.jspecify.annotations.NullMarked;
