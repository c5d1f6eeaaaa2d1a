/** Declares ATM-REROUTING-MIB, SIGNALBOX-ATM-MIB and the link tables of ATM-MIB. Reads atm's views and writes through manage.atm. */
@NullMarked
package dev.signalbox.snmp.mib.atm;

import org.jspecify.annotations.NullMarked;
