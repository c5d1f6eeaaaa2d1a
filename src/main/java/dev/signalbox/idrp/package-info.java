/**
 * The face of the IDRP router (ISO/IEC 10747 with the ATN security rules): its commands, views and events. The
 * sub-packages hold the engine. All of it touches only {@code clnp}, {@code wire}, {@code time} and {@code view}.
 */
@NullMarked
package dev.signalbox.idrp;

import org.jspecify.annotations.NullMarked;
