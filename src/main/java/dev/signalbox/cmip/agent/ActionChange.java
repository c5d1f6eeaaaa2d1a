package dev.signalbox.cmip.agent;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.model.ManagedClass;
import dev.signalbox.cmip.model.ManagedObject;
import dev.signalbox.cmip.notation.ValueText;
import dev.signalbox.cmip.protocol.Answer;
import dev.signalbox.cmip.protocol.CmipError;
import dev.signalbox.cmip.protocol.CmipException;
import dev.signalbox.cmip.protocol.Request;
import dev.signalbox.cmip.schema.Schema;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import dev.signalbox.wire.MalformedPdu;
import java.util.function.Supplier;

/** M-ACTION on one object. */
record ActionChange(Request.Action action) implements Change {
    @Override
    public String describe(String objects) {
        String information = action.information() == null ? "" : " " + ValueText.printParameters(action.information());
        return (Schema.label(action.type()) + " " + objects + information).strip();
    }

    @Override
    public <T> Supplier<Answer> stage(Transaction transaction, ManagedObject<T> object) throws Refusal {
        ManagedClass.Performer<T> performer = object.type().actions().get(action.type());
        if (performer == null) {
            throw denial(object, CmipError.NO_SUCH_ACTION, "the class has no such action");
        }
        try {
            Ber reply = performer.stage(transaction, object.resource(), action.information());
            return () -> Answer.acted(object.subject(), action.type(), reply);
        } catch (MalformedPdu e) {
            throw denial(object, CmipError.INVALID_ARGUMENT_VALUE, e.getMessage());
        } catch (CmipException e) {
            throw denial(object, e.error(), e.error().label());
        }
    }

    private Denial denial(ManagedObject<?> object, CmipError status, String why) {
        return new Denial(Refusal.Reason.WRONG_VALUE, why, Answer.notActed(object.subject(), action, status));
    }
}
