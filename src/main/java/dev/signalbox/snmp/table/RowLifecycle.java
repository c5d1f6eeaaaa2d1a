package dev.signalbox.snmp.table;

import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;

/** What a table with RowStatus must say for itself. A plain {@link Refusal} blames the status varbind. */
public interface RowLifecycle<K, R> {
    /** Whether the row, so edited, has every column that it needs to be active. */
    boolean isReady(Edit<R> edit);

    /** Creates or changes the row. An active row is ready; one that is not active must be kept even if not ready. */
    void save(Transaction transaction, K key, Edit<R> edit, boolean active) throws Refusal;

    void destroy(Transaction transaction, K key, R row) throws Refusal;
}
