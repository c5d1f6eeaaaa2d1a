package dev.signalbox.cmip.agent;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.model.Caller;
import dev.signalbox.cmip.model.ManagedObject;
import dev.signalbox.cmip.model.Walk;
import dev.signalbox.cmip.notation.NameText;
import dev.signalbox.cmip.protocol.Answer;
import dev.signalbox.cmip.protocol.CmipError;
import dev.signalbox.cmip.protocol.CmipException;
import dev.signalbox.cmip.protocol.Selection;
import dev.signalbox.cmip.protocol.Subject;
import dev.signalbox.manage.Refusal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Takes a set, an action or a delete through the change path: one transaction an object, or one for them all if the
 * request is atomic.
 */
final class ChangeTask {
    static final int MAX_ATOMIC_OBJECTS = 20_000;

    private final Change change;
    private final Selection selection;
    private final Walk walk;
    private final Exchange exchange;
    private final List<ManagedObject<?>> batch = new ArrayList<>();

    ChangeTask(Change change, Selection selection, Walk walk, Exchange exchange) {
        this.change = change;
        this.selection = selection;
        this.walk = walk;
        this.exchange = exchange;
    }

    Exchange.Step start() {
        Caller caller = exchange.caller();
        if (selection.isScoped() ? caller.mayWrite() : walk.base().mayBeChangedBy(caller)) {
            return this::select;
        }
        return () -> exchange.await(() -> {
            exchange.changes().denied(caller.requester(), describe(List.of(walk.base())), "the password is read-only");
            return () -> exchange.fail(new CmipException(CmipError.ACCESS_DENIED, null));
        });
    }

    private void select() throws CmipException {
        if (!walk.isDone()) {
            walk.visit().ifPresent(batch::add);
        }
        if (batch.size() > MAX_ATOMIC_OBJECTS) {
            throw Tasks.tooComplex(Ber.of(0xA2, Ber.enumerated(1)));
        }
        if (!batch.isEmpty() && (!selection.atomic() || walk.isDone())) {
            List<ManagedObject<?>> objects = List.copyOf(batch);
            batch.clear();
            exchange.await(() -> answering(make(objects).iterator()));
        } else if (walk.isDone()) {
            exchange.finish();
        }
    }

    private Exchange.Step answering(Iterator<Supplier<Answer>> answers) {
        return () -> {
            if (!answers.hasNext()) {
                exchange.begin(this::select);
            } else if (selection.isScoped()) {
                exchange.link(answers.next().get());
            } else {
                exchange.finish(answers.next().get());
            }
        };
    }

    /** Gives an answer for every object, or for the one that stopped the transaction. */
    private List<Supplier<Answer>> make(List<ManagedObject<?>> objects) {
        List<Supplier<Answer>> answers = new ArrayList<>();
        try {
            exchange.changes().make(exchange.caller().requester(), describe(objects), transaction -> {
                for (ManagedObject<?> object : objects) {
                    // It was selected before this transaction's turn came, and another may have its name by now.
                    ManagedObject<?> now = exchange.tree()
                            .find(object.name())
                            .filter(found -> found.mayBeChangedBy(exchange.caller()))
                            .orElseThrow(() -> new Refusal(Refusal.Reason.NO_SUCH_OBJECT, "the object has gone"));
                    answers.add(change.stage(transaction, now));
                }
            });
            return answers;
        } catch (Refusal refusal) {
            Subject refused =
                    objects.get(Math.min(answers.size(), objects.size() - 1)).subject();
            return List.of(() -> Denial.answer(refusal, refused));
        }
    }

    private String describe(List<ManagedObject<?>> objects) {
        return change.describe(
                objects.stream().map(object -> NameText.print(object.subject())).collect(Collectors.joining(" ")));
    }
}
