/** The one path that every change takes, whichever protocol asks. May touch config, store and the engines. */
@NullMarked
package dev.signalbox.manage;

import org.jspecify.annotations.NullMarked;
