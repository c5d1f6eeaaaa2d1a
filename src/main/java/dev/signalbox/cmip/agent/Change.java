package dev.signalbox.cmip.agent;

import dev.signalbox.cmip.model.ManagedObject;
import dev.signalbox.cmip.protocol.Answer;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import java.util.function.Supplier;

/** What a set, an action or a delete does to each object that it selects. */
interface Change {
    /** For the audit log: the request in words, given the objects in words. */
    String describe(String objects);

    /** Stages the change, and gives what to answer once it has been applied. A plain refusal is a processingFailure. */
    <T> Supplier<Answer> stage(Transaction transaction, ManagedObject<T> object) throws Refusal;
}
