/**
 * Where notifications go: SNMP-TARGET-MIB and SNMP-NOTIFICATION-MIB (RFC 3413), holding the file's receivers and those
 * that managers add. Touches {@code manage}, {@code store}, {@code snmp.table} and {@code snmp.access}.
 */
@NullMarked
package dev.signalbox.snmp.target;

import org.jspecify.annotations.NullMarked;
