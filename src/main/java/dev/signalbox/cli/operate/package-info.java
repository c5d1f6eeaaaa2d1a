/** The commands that look at and change a running agent, over SNMP. */
@NullMarked
package dev.signalbox.cli.operate;

import org.jspecify.annotations.NullMarked;
