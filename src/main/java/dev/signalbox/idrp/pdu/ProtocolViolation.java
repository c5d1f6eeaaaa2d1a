package dev.signalbox.idrp.pdu;

import dev.signalbox.wire.MalformedPdu;

/** A fault that is answered with an ERROR. */
public final class ProtocolViolation extends MalformedPdu {
    private final ErrorReport report;

    ProtocolViolation(ErrorReport report) {
        super(report.describe());
        this.report = report;
    }

    public ErrorReport report() {
        return report;
    }
}
