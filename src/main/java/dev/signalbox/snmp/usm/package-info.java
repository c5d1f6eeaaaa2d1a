/**
 * The engine's identity and its users, as the file gives them and managers change them (RFC 3414). Touches {@code
 * manage}, {@code store}, {@code snmp.message} and {@code snmp.table}.
 */
@NullMarked
package dev.signalbox.snmp.usm;

import org.jspecify.annotations.NullMarked;
