package dev.signalbox.atm.model;

/** What a node is to a call within its rerouting domain, in the order of ReroutingNodeRole. */
public enum NodeRole {
    /** An end system, or a switch between two inter-domain interfaces. */
    OTHER,
    SOURCE,
    DESTINATION
}
