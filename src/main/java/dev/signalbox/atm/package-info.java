/**
 * ATM call control with domain-based rerouting (af-cs-0173.000): a switch and an end system. Both take messages,
 * commands and a scheduler, and give messages, events and views. Touches only wire, time and view.
 */
@NullMarked
package dev.signalbox.atm;

import org.jspecify.annotations.NullMarked;
