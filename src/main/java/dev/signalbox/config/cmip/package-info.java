/** The [cmip] section as a validated record. Touches only config.ini. */
@NullMarked
package dev.signalbox.config.cmip;

import org.jspecify.annotations.NullMarked;
