/** The OSI upper layers over TCP, from TPKT to ACSE. Takes and gives bytes; touches only cmip.ber and wire. */
@NullMarked
package dev.signalbox.cmip.osi;

import org.jspecify.annotations.NullMarked;
