package dev.signalbox.manage.atm;

import dev.signalbox.config.atm.Row;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import dev.signalbox.view.View;

/** Rows that managers create, fill in, put in service and destroy. */
public interface ManagedRows<K> {
    View<K, Named<K>> view();

    /** What a new row starts as. */
    Row blank();

    /** Whether the row has every value that it needs to be active. */
    boolean isComplete(Row row);

    void put(Transaction transaction, K name, Row row) throws Refusal;

    void remove(Transaction transaction, K name);
}
