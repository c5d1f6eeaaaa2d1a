/** Puts the engines' events into plain words, for whatever shows them to people. Touches only the events. */
@NullMarked
package dev.signalbox.manage.wording;

import org.jspecify.annotations.NullMarked;
