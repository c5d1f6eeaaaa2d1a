/** The CMIP listener and its threads, and the agent's wiring to the router. Nothing here runs on the node's loop. */
@NullMarked
package dev.signalbox.node.cmip;

import org.jspecify.annotations.NullMarked;
