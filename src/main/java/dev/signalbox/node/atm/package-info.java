/** Runs an ATM switch or end system in a node: wires the engine to its links, its stored settings and its MIBs. */
@NullMarked
package dev.signalbox.node.atm;

import org.jspecify.annotations.NullMarked;
