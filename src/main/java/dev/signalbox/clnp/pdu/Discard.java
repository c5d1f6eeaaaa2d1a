package dev.signalbox.clnp.pdu;

/** A well-formed PDU cannot go on. It has no stack trace, since a peer decides how often it is thrown. */
public final class Discard extends Exception {
    private final DiscardReason reason;
    private final int field;

    public Discard(DiscardReason reason) {
        this(reason, 0);
    }

    /** @param field the number of the faulty field's first octet, counting from 1; 0 if no field is at fault */
    public Discard(DiscardReason reason, int field) {
        super(reason.words(), null, false, false);
        this.reason = reason;
        this.field = field;
    }

    public DiscardReason reason() {
        return reason;
    }

    public int field() {
        return field;
    }
}
