/** The ping command: an end system that attaches to a router and sends CLNP echo requests through it. */
@NullMarked
package dev.signalbox.cli.ping;

import org.jspecify.annotations.NullMarked;
