package dev.signalbox.snmp.request;

import dev.signalbox.config.snmp.Version;
import dev.signalbox.snmp.access.MibView;
import dev.signalbox.snmp.message.VarbindWriter;
import dev.signalbox.snmp.smi.BaseType;
import dev.signalbox.snmp.smi.ErrorStatus;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Value;
import dev.signalbox.snmp.smi.Varbind;
import dev.signalbox.snmp.table.MibObject;
import dev.signalbox.snmp.table.MibTree;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;

/** GET, GETNEXT and GETBULK over the tree, as one view and one version of SNMP see it. */
record Reads(MibTree tree, MibView view, Version version, VarbindWriter out) {
    /** Gives the name in each of a request's varbinds, from 0. */
    record Names(int count, IntFunction<Oid> at) {}

    /** @param index the varbind to blame, from 1, or 0 */
    record Outcome(ErrorStatus status, int index) {
        static final Outcome OK = new Outcome(ErrorStatus.NO_ERROR, 0);
        static final Outcome TOO_BIG = new Outcome(ErrorStatus.TOO_BIG, 0);
    }

    Outcome get(Names names) {
        return each(names, name -> new Varbind(name, view.contains(name) ? tree.get(name) : Value.NO_SUCH_OBJECT));
    }

    Outcome getNext(Names names) {
        return each(names, name -> new Walk(name).next());
    }

    /** What does not fit is left off the end (RFC 3416 4.2.3). */
    Outcome getBulk(Names names, int nonRepeaters, int maxRepetitions) {
        int once = Math.min(Math.max(nonRepeaters, 0), names.count);
        for (int i = 0; i < once; i++) {
            if (!add(new Walk(names.at.apply(i)).next())) {
                return Outcome.OK;
            }
        }
        Walk[] walks = new Walk[names.count - once];
        Arrays.setAll(walks, i -> new Walk(names.at.apply(once + i)));
        boolean more = walks.length > 0;
        for (int repetition = 0; more && repetition < maxRepetitions; repetition++) {
            more = false;
            for (Walk walk : walks) {
                if (!add(walk.next())) {
                    return Outcome.OK;
                }
                more |= !walk.ended;
            }
        }
        return Outcome.OK;
    }

    private Outcome each(Names names, Function<Oid, Varbind> read) {
        boolean fits = true;
        for (int i = 0; i < names.count; i++) {
            Varbind found = read.apply(names.at.apply(i));
            // RFC 3584 4.2.2.
            if (version == Version.V1
                    && (found.value() instanceof Value.Empty
                            || isHidden(found.value().type()))) {
                return new Outcome(ErrorStatus.NO_SUCH_NAME, i + 1);
            }
            fits = fits && add(found);
        }
        return fits ? Outcome.OK : Outcome.TOO_BIG;
    }

    private boolean add(Varbind varbind) {
        return out.add(varbind.oid(), varbind.value());
    }

    private boolean isHidden(BaseType type) {
        return version == Version.V1 && type == BaseType.COUNTER64;
    }

    private boolean isWanted(MibObject object) {
        return !isHidden(object.syntax().shape().type()) && !view.hides(object.oid());
    }

    /** The instances in the view after some name. The view is consulted only where its answer can change. */
    private final class Walk {
        private MibObject.Cursor cursor;
        private MibView.Span span;
        private Oid last;
        private boolean ended;

        Walk(Oid start) {
            last = start;
            span = view.spanFrom(start);
            cursor = tree.after(start, Reads.this::isWanted);
        }

        Varbind next() {
            while (!ended) {
                Varbind found = cursor.next();
                if (found == null) {
                    break;
                }
                if (!span.reaches(found.oid())) {
                    span = view.spanFrom(found.oid());
                }
                if (span.included()) {
                    last = found.oid();
                    return found;
                }
                Oid end = span.end();
                if (end == null) {
                    break;
                }
                cursor = tree.from(end, Reads.this::isWanted);
            }
            ended = true;
            return new Varbind(last, Value.END_OF_MIB_VIEW);
        }
    }
}
