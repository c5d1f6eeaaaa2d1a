/** The CLNP engine: forwarding, segmentation, reassembly, error reports and echo. It has no sockets or threads. */
@NullMarked
package dev.signalbox.clnp.forward;

import org.jspecify.annotations.NullMarked;
