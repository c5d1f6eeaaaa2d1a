package dev.signalbox.cmip.agent;

import dev.signalbox.cmip.model.ManagedObject;
import dev.signalbox.cmip.protocol.Answer;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import java.util.function.Supplier;

/** M-DELETE of one object. Only classes without subordinates can be deleted, so the order does not matter. */
record DeleteChange() implements Change {
    @Override
    public String describe(String objects) {
        return "delete " + objects;
    }

    @Override
    public <T> Supplier<Answer> stage(Transaction transaction, ManagedObject<T> object) throws Refusal {
        object.type()
                .deleter()
                .orElseThrow(() -> new Denial(
                        Refusal.Reason.INCONSISTENT,
                        "the class cannot be deleted",
                        Answer.notDeletable(object.subject())))
                .stage(transaction, object.resource());
        return () -> Answer.deleted(object.subject());
    }
}
