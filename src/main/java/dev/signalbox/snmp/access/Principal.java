package dev.signalbox.snmp.access;

import dev.signalbox.config.snmp.Rights;

/**
 * Whoever a request has been shown to come from.
 *
 * @param identity as the audit log names it
 */
public record Principal(String identity, Rights rights, MibView readView, MibView writeView) {
    static Principal of(String identity, Rights rights) {
        return new Principal(
                identity,
                rights,
                new MibView(rights.view().families()),
                rights.level() == Rights.Level.WRITE
                        ? new MibView(rights.writeView().families())
                        : MibView.NOTHING);
    }

    public boolean mayWrite() {
        return rights.level() == Rights.Level.WRITE;
    }

    /** The same rights for someone else. */
    public Principal as(String other) {
        return new Principal(other, rights, readView, writeView);
    }
}
