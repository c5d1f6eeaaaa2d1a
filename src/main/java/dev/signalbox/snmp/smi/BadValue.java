package dev.signalbox.snmp.smi;

/** A value does not fit a syntax: wrongType, wrongLength or wrongValue. */
public final class BadValue extends Exception {
    private final ErrorStatus status;

    public BadValue(ErrorStatus status) {
        super(status.name(), null, false, false);
        this.status = status;
    }

    public ErrorStatus status() {
        return status;
    }
}
