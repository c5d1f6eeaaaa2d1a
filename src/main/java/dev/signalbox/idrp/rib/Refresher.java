package dev.signalbox.idrp.rib;

import dev.signalbox.idrp.pdu.RibRefresh;
import dev.signalbox.idrp.route.RibAtt;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The sending side of RIB refresh (7.10.3): our requests, and our answers to the neighbour's, one at a time. */
final class Refresher {
    private final LocRib locRib;
    private final Ledger ledger;
    private final Outlet outlet;
    private final Set<RibAtt> toRequest = new LinkedHashSet<>();
    private final Set<RibAtt> toAnswer = new LinkedHashSet<>();
    /** The RIB-Atts named in the start that was sent; empty between answers. */
    private List<RibAtt> answering = List.of();

    private @Nullable RouteKey cursor;

    Refresher(LocRib locRib, Ledger ledger, Outlet outlet) {
        this.locRib = locRib;
        this.ledger = ledger;
        this.outlet = outlet;
    }

    void request(List<RibAtt> ribAtts) {
        toRequest.addAll(ribAtts);
    }

    void answer(List<RibAtt> ribAtts) {
        if (!Collections.disjoint(answering, ribAtts)) {
            // Begin again. The new start discards all that the neighbour has collected.
            toAnswer.addAll(answering);
            answering = List.of();
        }
        toAnswer.addAll(ribAtts);
    }

    boolean hasWork() {
        return !toRequest.isEmpty() || !answering.isEmpty() || !toAnswer.isEmpty();
    }

    /** Sends one BISPDU at most, and says whether there was anything to do. */
    boolean step() {
        if (!toRequest.isEmpty()) {
            outlet.send(new RibRefresh(RibRefresh.Step.REQUEST, takeBatch(toRequest)));
        } else if (!answering.isEmpty()) {
            resendNext();
        } else if (!toAnswer.isEmpty()) {
            answering = takeBatch(toAnswer);
            cursor = null;
            outlet.send(new RibRefresh(RibRefresh.Step.START, answering));
        } else {
            return false;
        }
        return true;
    }

    private void resendNext() {
        Map.Entry<RouteKey, Advertisement> next =
                cursor == null ? ledger.sent().firstEntry() : ledger.sent().higherEntry(cursor);
        while (next != null
                && !answering.contains(locRib.domain.ribAtt(next.getKey().rib()))) {
            next = ledger.sent().ceilingEntry(RouteKey.firstOf(next.getKey().rib() + 1));
        }
        if (next == null) {
            outlet.send(new RibRefresh(RibRefresh.Step.END, answering));
            answering = List.of();
            return;
        }
        cursor = next.getKey();
        if (next.getValue().nlri().get(0).equals(cursor.prefix())) {
            outlet.send(next.getValue().toUpdate());
        }
    }

    /** The empty RIB-Att can only be named alone. */
    private static List<RibAtt> takeBatch(Set<RibAtt> waiting) {
        if (waiting.remove(RibAtt.EMPTY)) {
            return List.of(RibAtt.EMPTY);
        }
        List<RibAtt> batch = List.copyOf(waiting);
        waiting.clear();
        return batch;
    }
}
