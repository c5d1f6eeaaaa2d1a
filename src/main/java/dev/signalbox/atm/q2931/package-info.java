/**
 * The messages and information elements of Q.2931, UNI 4.0, PNNI 1.0 and af-cs-0173 section 5. Elements stay as they
 * arrived until someone asks for their meaning, so what is forwarded is forwarded untouched. Touches the model and
 * wire.
 */
@NullMarked
package dev.signalbox.atm.q2931;

import org.jspecify.annotations.NullMarked;
