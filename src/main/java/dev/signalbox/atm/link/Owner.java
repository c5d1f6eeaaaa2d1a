package dev.signalbox.atm.link;

import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.MessageType;

/** Call control, as a party sees it: the indications of af-cs-0173 4.1.1. */
public interface Owner {
    void connected(Party party, Elements elements);

    /** An ALERTING or a NOTIFY arrived. */
    void relayed(Party party, MessageType type, Elements elements);

    /** The party is gone, and needs no answer. */
    void released(Party party, Clearing clearing);
}
