package dev.signalbox.idrp.rib;

import dev.signalbox.idrp.pdu.RibRefresh;
import dev.signalbox.idrp.pdu.Update;

/** Where an Adj-RIB-Out sends. */
public interface Outlet {
    boolean canSend();

    void send(Update update);

    void send(RibRefresh refresh);
}
