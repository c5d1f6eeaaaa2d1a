/** The cmip command: a manager for people and scripts. Touches cmip.manager, cmip.notation, config and cli.output. */
@NullMarked
package dev.signalbox.cli.cmip;

import org.jspecify.annotations.NullMarked;
