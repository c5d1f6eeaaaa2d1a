package dev.signalbox.cmip.agent;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.protocol.Answer;
import dev.signalbox.cmip.protocol.Subject;
import dev.signalbox.cmip.schema.SystemDefinitions;
import dev.signalbox.manage.Refusal;

/** A refusal that already knows how CMIP says it. */
final class Denial extends Refusal {
    private final Answer answer;

    Denial(Reason reason, String explanation, Answer answer) {
        super(reason, explanation);
        this.answer = answer;
    }

    /** The answer that a denial holds; for any other refusal, a processingFailure that gives the reason in words. */
    static Answer answer(Refusal refusal, Subject subject) {
        return refusal instanceof Denial denial
                ? denial.answer
                : Answer.failed(subject, SystemDefinitions.REFUSAL_REASON.id(), Ber.text(refusal.getMessage()));
    }
}
