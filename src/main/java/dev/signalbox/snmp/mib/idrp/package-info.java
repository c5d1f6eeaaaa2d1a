/** Declares SIGNALBOX-IDRP-MIB over the views of a router. Changes go through {@code manage.idrp}. */
@NullMarked
package dev.signalbox.snmp.mib.idrp;

import org.jspecify.annotations.NullMarked;
