/** Reads the [web] section. Touches only the INI reader. */
@NullMarked
package dev.signalbox.config.web;

import org.jspecify.annotations.NullMarked;
