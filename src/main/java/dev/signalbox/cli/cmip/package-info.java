/** The cmip command. */
@NullMarked
package dev.signalbox.cli.cmip;

import org.jspecify.annotations.NullMarked;
