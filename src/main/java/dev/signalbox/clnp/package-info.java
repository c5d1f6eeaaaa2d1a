/**
 * What everything on an OSI network shares: addresses, the ATN security label, and the checksum and options of CLNP
 * (ISO 8473) and ES-IS headers. Touches only {@code wire}.
 */
@NullMarked
package dev.signalbox.clnp;

import org.jspecify.annotations.NullMarked;
