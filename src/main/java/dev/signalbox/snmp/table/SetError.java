package dev.signalbox.snmp.table;

import dev.signalbox.manage.Refusal;
import dev.signalbox.snmp.smi.ErrorStatus;

/** A refusal in SNMP's terms: the error, and the varbind to blame. */
public final class SetError extends Refusal {
    private final ErrorStatus status;
    private final int position;

    /** @param position from 1, as error-index counts */
    public SetError(ErrorStatus status, int position, String why) {
        super(Reason.WRONG_VALUE, "varbind " + position + ": " + why);
        this.status = status;
        this.position = position;
    }

    /** Blames the varbind at {@code position}, unless the refusal already names one. */
    public static SetError of(Refusal refusal, int position) {
        if (refusal instanceof SetError error) {
            return error;
        }
        ErrorStatus status = switch (refusal.reason()) {
            case WRONG_VALUE -> ErrorStatus.WRONG_VALUE;
            case INCONSISTENT, ALREADY_EXISTS -> ErrorStatus.INCONSISTENT_VALUE;
            case NO_SUCH_OBJECT -> ErrorStatus.INCONSISTENT_NAME;
            case NO_ROOM -> ErrorStatus.RESOURCE_UNAVAILABLE;
            case STORE_FAILED -> ErrorStatus.COMMIT_FAILED;
        };
        return new SetError(status, position, refusal.getMessage());
    }

    public ErrorStatus status() {
        return status;
    }

    public int position() {
        return position;
    }
}
