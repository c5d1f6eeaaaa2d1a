package dev.signalbox.atm.link;

import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.MessageType;

/** One side of a call at this node: a signalled leg, or the end of a soft PVC. None of these calls back. */
public interface Party {
    Link link();

    /** Known once the party is answered, or has answered. */
    Endpoint endpoint();

    boolean isSoftPvcEnd();

    /** From now on, what the party does is told to this owner. */
    void attach(Owner owner);

    /** Answers the calling party. */
    void connect(Elements elements);

    /** Passes on an ALERTING or a NOTIFY. */
    void relay(MessageType type, Elements elements);

    /** After this the owner hears no more. */
    void release(Clearing clearing);
}
