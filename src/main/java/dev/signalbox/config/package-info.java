/** A node's file as validated records. May touch the engines' settings, and opens no socket. */
@NullMarked
package dev.signalbox.config;

import org.jspecify.annotations.NullMarked;
