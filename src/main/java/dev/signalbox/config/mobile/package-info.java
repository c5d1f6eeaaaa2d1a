/** The air/ground sections of a node's file. May touch the engines' settings. */
@NullMarked
package dev.signalbox.config.mobile;

import org.jspecify.annotations.NullMarked;
