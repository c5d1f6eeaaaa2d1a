/**
 * Who may see and change what (RFC 3415), compiled from the configuration so that a request pays for no parsing.
 * Touches {@code config} and SNMP4J's types.
 */
@NullMarked
package dev.signalbox.snmp.access;

import org.jspecify.annotations.NullMarked;
