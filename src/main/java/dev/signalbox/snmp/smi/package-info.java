/** SMIv2's names, values and syntaxes, apart from any encoding. Touches no SNMP library. */
@NullMarked
package dev.signalbox.snmp.smi;

import org.jspecify.annotations.NullMarked;
