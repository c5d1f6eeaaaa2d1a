package dev.signalbox.atm.link;

import dev.signalbox.atm.q2931.Cause;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.Crankback;
import dev.signalbox.atm.q2931.ElementType;

/** A call cannot go on. It has no stack trace, since a peer decides how often it is thrown. */
public final class CallRefused extends Exception {
    private final transient Clearing clearing;

    public CallRefused(Clearing clearing) {
        super(null, null, false, false);
        this.clearing = clearing;
    }

    public CallRefused(CauseCode code) {
        this(Clearing.of(code));
    }

    /** For want of this element. */
    public static CallRefused missing(ElementType<?> type) {
        return new CallRefused(Clearing.of(Cause.about(CauseCode.MANDATORY_ELEMENT_MISSING, type.id())));
    }

    public Clearing clearing() {
        return clearing;
    }

    /** The same refusal, asking for a crankback around the given part of the route. */
    public CallRefused blocking(Crankback.Blocked blocked) {
        return new CallRefused(
                clearing.with(new Crankback(blocked, clearing.cause().value()).toElement()));
    }
}
