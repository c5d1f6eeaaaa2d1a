package dev.signalbox.snmp.transport;

import java.nio.ByteBuffer;

/** Takes each message that arrives, on the agent's loop. */
@FunctionalInterface
public interface Inbound {
    /** {@code message} starts at index 0 of its array, and is valid only during the call. */
    void accept(Peer from, ByteBuffer message);
}
