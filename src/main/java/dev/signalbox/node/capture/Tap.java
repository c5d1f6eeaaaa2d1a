package dev.signalbox.node.capture;

import io.netty.channel.Channel;

/** Where a node's parts offer their sockets for capture. */
@FunctionalInterface
public interface Tap {
    /** Leaves the channel as it is, so that a node without capture pays nothing for it. */
    Tap OFF = (protocol, channel) -> {};

    /** Copies all that the channel reads and writes from now on. Give it a TCP connection before its first octet. */
    void attach(Protocol protocol, Channel channel);
}
