/** SIGNALBOX-ATN-MIB, declared over the IS-SME's views. May touch {@code mobile} and {@code manage}. */
@NullMarked
package dev.signalbox.snmp.mib.mobile;

import org.jspecify.annotations.NullMarked;
