/** The router as SNMP and CMIP both see it: its stored settings, its validated commands and the events worth reporting. */
@NullMarked
package dev.signalbox.manage.idrp;

import org.jspecify.annotations.NullMarked;
