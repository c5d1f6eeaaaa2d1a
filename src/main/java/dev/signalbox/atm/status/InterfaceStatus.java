package dev.signalbox.atm.status;

import dev.signalbox.atm.model.InterfaceKind;

/** A link or a port, as call control sees it. Rates are in cells a second. */
public interface InterfaceStatus {
    int ifIndex();

    InterfaceKind kind();

    boolean isInterDomain();

    boolean isSignallingUp();

    boolean isDraining();

    /** Signalled connections in any state, and soft PVC ends. A drain is over when this is 0. */
    int connections();

    long capacity();

    long reservedOut();

    long reservedIn();

    long messagesIn();

    long messagesOut();

    /** Messages that were malformed, unknown or out of place, or held such an element. */
    long protocolErrors();
}
