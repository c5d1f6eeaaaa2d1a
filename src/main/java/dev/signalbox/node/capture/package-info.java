/** Copies what crosses a node's sockets to pcap files. Touches Netty channels and the capture folder, and no engine. */
@NullMarked
package dev.signalbox.node.capture;

import org.jspecify.annotations.NullMarked;
