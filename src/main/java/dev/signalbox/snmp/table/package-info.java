/** Tables, scalars and notifications, declared once over views. Ordering, type checks and RowStatus for all of them are here. Touches no SNMP library and no engine. */
@NullMarked
package dev.signalbox.snmp.table;

import org.jspecify.annotations.NullMarked;
