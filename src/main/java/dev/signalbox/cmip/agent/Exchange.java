package dev.signalbox.cmip.agent;

import dev.signalbox.cmip.model.Caller;
import dev.signalbox.cmip.model.Tree;
import dev.signalbox.cmip.protocol.Answer;
import dev.signalbox.cmip.protocol.CmipException;
import dev.signalbox.cmip.protocol.Operation;
import dev.signalbox.cmip.protocol.Rose;
import dev.signalbox.manage.Changes;
import java.util.function.Supplier;

/** One operation in progress: what it does next, and how its replies go back. */
final class Exchange {
    /** A small, bounded piece of an operation's work. It is repeated until it finishes or hands over. */
    @FunctionalInterface
    interface Step {
        void run() throws CmipException;
    }

    private final Agent agent;
    private final Association association;
    private final Caller caller;
    private final long id;
    private final Operation operation;
    private final Runnable resume;
    private Step step = this::finish;
    private boolean waiting;
    private boolean finished;

    Exchange(Agent agent, Association association, Caller caller, long id, Operation operation, Runnable resume) {
        this.agent = agent;
        this.association = association;
        this.caller = caller;
        this.id = id;
        this.operation = operation;
        this.resume = resume;
    }

    long id() {
        return id;
    }

    Operation operation() {
        return operation;
    }

    Caller caller() {
        return caller;
    }

    Tree tree() {
        return agent.tree();
    }

    Changes changes() {
        return agent.changes();
    }

    boolean isWaiting() {
        return waiting;
    }

    boolean isFinished() {
        return finished;
    }

    void begin(Step next) {
        step = next;
    }

    void step() throws CmipException {
        step.run();
    }

    /** Does blocking work on the change thread, and goes on with the step that it gives. */
    void await(Supplier<Step> work) {
        waiting = agent.change(association, caller, work, (next, defect) -> {
            step = defect == null
                    ? next
                    : () -> {
                        throw new IllegalStateException(defect);
                    };
            waiting = false;
            resume.run();
        });
        if (!waiting) {
            reject(Rose.Problem.RESOURCE_LIMITATION);
        }
    }

    /** Answers for one of the objects of a scope. */
    void link(Answer answer) {
        if (operation.isConfirmed()) {
            association.send(answer.linked(association.nextInvokeId(), id));
        }
    }

    /** Answers for the only object. */
    void finish(Answer answer) {
        end(answer.alone(id, operation));
    }

    /** Ends the linked replies, or says that nothing was selected. */
    void finish() {
        end(Rose.Result.empty(id));
    }

    void fail(CmipException error) {
        end(new Rose.Failure(id, error.error(), error.parameter()));
    }

    void reject(Rose.Problem problem) {
        finished = true;
        association.send(new Rose.Reject(id, problem));
    }

    private void end(Rose last) {
        finished = true;
        if (operation.isConfirmed()) {
            association.send(last);
        }
    }
}
