/**
 * Takes notifications from the engines without making them wait, limits their rate, logs them and sends them. Touches
 * the other {@code snmp} packages and {@code manage}.
 */
@NullMarked
package dev.signalbox.snmp.notify;

import org.jspecify.annotations.NullMarked;
