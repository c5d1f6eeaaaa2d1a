package dev.signalbox.node.capture;

/** What a socket carries. Each has a file of its own, so that a burst of one does not push out another. */
public enum Protocol {
    /** GRE-in-UDP datagrams, between ground routers or on an air/ground subnetwork. */
    IDRP,
    /** Q.2931 messages on TCP. */
    SIGNALLING,
    /** TPKTs on TCP. */
    CMIP
}
