/**
 * ATN route initiation and termination, as the rest of the product sees it: settings, rows and events. The engine is
 * in {@code sme}. May touch {@code idrp}, {@code clnp} and the base packages.
 */
@NullMarked
package dev.signalbox.mobile;

import org.jspecify.annotations.NullMarked;
