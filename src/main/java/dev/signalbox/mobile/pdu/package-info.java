/** The bytes of route initiation: the IS Hello, and join and leave events. Touches {@code wire} and {@code clnp}. */
@NullMarked
package dev.signalbox.mobile.pdu;

import org.jspecify.annotations.NullMarked;
