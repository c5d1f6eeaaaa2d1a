/** The IDRP sections of a node's file. May touch the engines' settings. */
@NullMarked
package dev.signalbox.config.idrp;

import org.jspecify.annotations.NullMarked;
