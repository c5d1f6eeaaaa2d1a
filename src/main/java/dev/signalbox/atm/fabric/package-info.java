/**
 * What the calls of one switch share: its interfaces, filters, routes, tables and counts. Touches link, route, q2931,
 * work and the public records.
 */
@NullMarked
package dev.signalbox.atm.fabric;

import org.jspecify.annotations.NullMarked;
