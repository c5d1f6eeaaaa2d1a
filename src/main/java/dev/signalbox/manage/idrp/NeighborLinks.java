package dev.signalbox.manage.idrp;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.config.idrp.Neighbor;

/** The links that lead to configured neighbours' addresses. Called on the loop. */
public interface NeighborLinks {
    /** The engine has just been given this neighbour, new or changed. */
    void connect(Neighbor neighbor);

    /** The engine has just forgotten this neighbour. */
    void disconnect(Nsap net);
}
