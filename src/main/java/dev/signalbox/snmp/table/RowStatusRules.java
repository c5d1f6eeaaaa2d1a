package dev.signalbox.snmp.table;

import static dev.signalbox.snmp.smi.ErrorStatus.INCONSISTENT_NAME;
import static dev.signalbox.snmp.smi.ErrorStatus.INCONSISTENT_VALUE;

import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import dev.signalbox.snmp.smi.RowStatus;

/** The state table of RFC 2579's RowStatus. A row's varbinds act at once, so their order does not matter. */
record RowStatusRules<K, R>(Column<R, RowStatus> status, RowLifecycle<K, R> lifecycle) implements Table.Editor<K, R> {
    @Override
    public void stage(Transaction transaction, K key, Edit<R> edit) throws SetError {
        try {
            R before = edit.before();
            if (edit.get(status) != RowStatus.DESTROY) {
                lifecycle.save(transaction, key, edit, willBeActive(edit));
            } else if (before != null) {
                lifecycle.destroy(transaction, key, before);
            }
        } catch (Refusal refusal) {
            throw SetError.of(refusal, edit.position(status));
        }
    }

    private boolean willBeActive(Edit<R> edit) throws SetError {
        RowStatus wanted = edit.get(status);
        if (wanted == null) {
            throw edit.error(status, INCONSISTENT_NAME, "there is no such row; create it through " + status.name());
        }
        boolean creating = wanted == RowStatus.CREATE_AND_GO || wanted == RowStatus.CREATE_AND_WAIT;
        if (creating == (edit.before() != null)) {
            throw edit.error(status, INCONSISTENT_VALUE, creating ? "the row exists already" : "there is no such row");
        }
        boolean active = wanted == RowStatus.ACTIVE || wanted == RowStatus.CREATE_AND_GO;
        boolean mustBeReady = active || (wanted == RowStatus.NOT_IN_SERVICE && edit.sets(status));
        if (mustBeReady && !lifecycle.isReady(edit)) {
            throw edit.error(status, INCONSISTENT_VALUE, "the row lacks a column that it needs");
        }
        return active;
    }
}
