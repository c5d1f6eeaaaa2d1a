/** Keeps mass work from swamping the loop, a link or the heap. Touches only time. */
@NullMarked
package dev.signalbox.atm.work;

import org.jspecify.annotations.NullMarked;
