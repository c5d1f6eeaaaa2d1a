package dev.signalbox.manage;

/** A change will not be made. Each protocol translates the reason into an error of its own. */
public class Refusal extends Exception {
    public enum Reason {
        /** The value could never be right. */
        WRONG_VALUE,
        /** The value could be right, but not as things stand. */
        INCONSISTENT,
        NO_SUCH_OBJECT,
        ALREADY_EXISTS,
        /** A stated limit has been reached. */
        NO_ROOM,
        STORE_FAILED
    }

    private final Reason reason;
    private final String explanation;

    /** @param explanation goes to the audit log, so it must hold no secret */
    public Refusal(Reason reason, String explanation) {
        super(explanation, null, false, false);
        this.reason = reason;
        this.explanation = explanation;
    }

    public Reason reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return explanation;
    }
}
