/** The working BIS: joins each neighbour's connection to the RIBs, and keeps started neighbours connected. */
@NullMarked
package dev.signalbox.idrp.engine;

import org.jspecify.annotations.NullMarked;
