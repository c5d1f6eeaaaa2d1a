/** Puts a router on the network: joins the IDRP and CLNP engines to GRE-in-UDP sockets and to their managers. */
@NullMarked
package dev.signalbox.node.idrp;

import org.jspecify.annotations.NullMarked;
