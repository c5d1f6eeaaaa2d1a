/** A small SNMP manager for the commands that operate a running agent. It knows objects by the MIB files. */
@NullMarked
package dev.signalbox.cli.remote;

import org.jspecify.annotations.NullMarked;
