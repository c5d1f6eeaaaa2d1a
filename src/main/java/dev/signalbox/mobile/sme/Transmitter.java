package dev.signalbox.mobile.sme;

import dev.signalbox.clnp.Snpa;

/** Puts a network PDU on one subnetwork. */
@FunctionalInterface
public interface Transmitter {
    void send(Snpa to, byte[] npdu);
}
