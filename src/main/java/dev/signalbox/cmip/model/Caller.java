package dev.signalbox.cmip.model;

import dev.signalbox.manage.Requester;

/**
 * The manager on one association.
 *
 * @param association a number that no other association of this run has
 */
public record Caller(long association, boolean mayWrite, String origin) {
    public Requester requester() {
        return new Requester("CMIP", mayWrite ? "read-write" : "read-only", origin);
    }
}
