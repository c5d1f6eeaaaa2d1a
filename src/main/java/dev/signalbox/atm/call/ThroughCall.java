package dev.signalbox.atm.call;

import dev.signalbox.atm.fabric.Fabric;
import dev.signalbox.atm.link.Clearing;
import dev.signalbox.atm.link.Owner;
import dev.signalbox.atm.link.Party;
import dev.signalbox.atm.q2931.Crankback;
import dev.signalbox.atm.q2931.DrainNotice;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.status.CallStatus;
import dev.signalbox.atm.status.Totals;
import java.util.List;

/** A connected call that this node only carries: what one side says, the other is told. */
final class ThroughCall implements Owner {
    private final Fabric fabric;
    private final Party caller;
    private final Party callee;
    private final List<CallStatus> rows;

    private ThroughCall(Fabric fabric, Party caller, Party callee, List<CallStatus> rows) {
        this.fabric = fabric;
        this.caller = caller;
        this.callee = callee;
        this.rows = rows;
    }

    static void join(Fabric fabric, Party caller, Party callee, List<CallStatus> rows) {
        var call = new ThroughCall(fabric, caller, callee, rows);
        caller.attach(call);
        callee.attach(call);
        rows.forEach(fabric.calls()::add);
    }

    @Override
    public void connected(Party party, Elements elements) {
        throw new IllegalStateException("an active leg passes on no CONNECT");
    }

    @Override
    public void relayed(Party party, MessageType type, Elements elements) {
        Party other = otherThan(party);
        if (!other.link().isInterDomain() || elements.find(DrainNotice.TYPE) == null) {
            other.relay(type, elements);
        }
    }

    @Override
    public void released(Party party, Clearing clearing) {
        for (CallStatus row : rows) {
            fabric.calls().remove(row);
            fabric.ledger().noteCleared(row.endpoint(), clearing);
        }
        fabric.ledger().add(Totals.Count.CALLS, -1);
        otherThan(party).release(clearing.without(Crankback.TYPE));
    }

    private Party otherThan(Party party) {
        return party.equals(caller) ? callee : caller;
    }
}
