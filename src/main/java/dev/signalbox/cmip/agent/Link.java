package dev.signalbox.cmip.agent;

import dev.signalbox.cmip.osi.Responder;

/** The TCP connection under an association. */
public interface Link extends Responder.Output {
    /** False while the peer is behind with its reading. Call {@link Association#writable} when that ends. */
    boolean isWritable();

    /** The peer's address, for logs. */
    String origin();
}
