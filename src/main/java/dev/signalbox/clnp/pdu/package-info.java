/** CLNP (ISO 8473) PDUs and ES-IS (ISO 9542) hellos, to and from bytes. Touches {@code clnp} and {@code wire}. */
@NullMarked
package dev.signalbox.clnp.pdu;

import org.jspecify.annotations.NullMarked;
