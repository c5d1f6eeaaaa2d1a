/**
 * The SNMP front end: translates requests into reads of views and proposals for the change path, and events into
 * notifications. Touches {@code manage}, {@code config}, {@code store} and the engines' public faces.
 */
@NullMarked
package dev.signalbox.snmp;

import org.jspecify.annotations.NullMarked;
