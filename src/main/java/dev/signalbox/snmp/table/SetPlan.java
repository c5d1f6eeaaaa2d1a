package dev.signalbox.snmp.table;

import dev.signalbox.manage.Changes;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import dev.signalbox.snmp.smi.BadValue;
import dev.signalbox.snmp.smi.ErrorStatus;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Varbind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A SET request as a proposal: each varbind is checked alone (RFC 3416 4.2.5), then each row as a whole. */
public final class SetPlan implements Changes.Proposal {
    /** Stages the assignments to one row or scalar, which come by their objects' OIDs in the request's order. */
    @FunctionalInterface
    interface Stager {
        void stage(Transaction transaction, Map<Oid, Assignment> assignments) throws Refusal;
    }

    private record Target(int firstPosition, Map<Oid, Assignment> assignments, Stager stager) {}

    private final MibTree tree;
    private final List<Varbind> varbinds;
    private final Predicate<Oid> writeView;
    private final Map<Oid, Target> targets = new LinkedHashMap<>();

    public SetPlan(MibTree tree, List<Varbind> varbinds, Predicate<Oid> writeView) {
        this.tree = tree;
        this.varbinds = varbinds;
        this.writeView = writeView;
    }

    @Override
    public void stage(Transaction transaction) throws SetError {
        for (int i = 0; i < varbinds.size(); i++) {
            check(i + 1, varbinds.get(i));
        }
        for (Target target : targets.values()) {
            try {
                target.stager.stage(transaction, target.assignments);
            } catch (Refusal refusal) {
                throw SetError.of(refusal, target.firstPosition);
            }
        }
    }

    void add(Oid row, MibObject object, Assignment assignment, Stager stager) throws SetError {
        Assignment earlier = targets.computeIfAbsent(
                        row, unused -> new Target(assignment.position(), new LinkedHashMap<>(), stager))
                .assignments
                .putIfAbsent(object.oid(), assignment);
        if (earlier != null && !earlier.value().equals(assignment.value())) {
            throw assignment.error(ErrorStatus.INCONSISTENT_VALUE, object.name() + " is given two values");
        }
    }

    private void check(int position, Varbind varbind) throws SetError {
        if (!writeView.test(varbind.oid())) {
            throw new SetError(ErrorStatus.NO_ACCESS, position, "it is outside the write view");
        }
        MibObject object = tree.objectAbove(varbind.oid());
        if (object == null || !object.access().isWritable()) {
            throw new SetError(ErrorStatus.NOT_WRITABLE, position, "it is not a writable object");
        }
        try {
            object.syntax().decode(varbind.value());
        } catch (BadValue bad) {
            throw new SetError(bad.status(), position, "the value does not fit " + object.name());
        }
        object.plan(new Assignment(position, varbind.oid().drop(object.oid().length()), varbind.value()), this);
    }
}
