package dev.signalbox.wire;

/** A peer's bytes break their format. It has no stack trace, since a peer decides how often it is thrown. */
public class MalformedPdu extends Exception {
    private final String reason;

    public MalformedPdu(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    @Override
    public String getMessage() {
        return reason;
    }
}
