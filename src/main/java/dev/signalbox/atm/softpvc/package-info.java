/** The calling ends of soft PVCs and PVPs, which try until they connect. Touches call, fabric and what lies below. */
@NullMarked
package dev.signalbox.atm.softpvc;

import org.jspecify.annotations.NullMarked;
