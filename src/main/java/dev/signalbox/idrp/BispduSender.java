package dev.signalbox.idrp;

import dev.signalbox.clnp.Nsap;

/** Carries a BISPDU to a neighbour, or loses it. It must not call back into the BIS before it returns. */
@FunctionalInterface
public interface BispduSender {
    void send(Nsap neighbor, byte[] bispdu);
}
