package dev.signalbox.node.capture;

/** What a socket carries. */
public enum Protocol {
    /** GRE-in-UDP datagrams, between ground routers or on an air/ground subnetwork. */
    IDRP,
    /** Q.2931 messages on TCP. */
    SIGNALLING,
    /** TPKTs on TCP. */
    CMIP
}
