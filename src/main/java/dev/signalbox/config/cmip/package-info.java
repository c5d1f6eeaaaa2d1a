/** The CMIP sections of a node's file. May touch the engines' settings. */
@NullMarked
package dev.signalbox.config.cmip;

import org.jspecify.annotations.NullMarked;
