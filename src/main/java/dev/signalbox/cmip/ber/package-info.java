/** BER values as a tree, over Bouncy Castle, with limits on what a peer may send. Touches only wire. */
@NullMarked
package dev.signalbox.cmip.ber;

import org.jspecify.annotations.NullMarked;
