package dev.signalbox.idrp.rib;

import dev.signalbox.idrp.TimerReading;
import dev.signalbox.idrp.pdu.Open;
import dev.signalbox.idrp.pdu.ProtocolViolation;
import dev.signalbox.idrp.pdu.RibRefresh;
import dev.signalbox.idrp.pdu.Update;
import dev.signalbox.idrp.route.RibAtt;
import dev.signalbox.idrp.rules.Peer;
import java.util.List;

/** The routing side of one established connection: its Adj-RIBs-In and Adj-RIBs-Out. */
public final class Session {
    final AdjRibIn in;
    final AdjRibOut out;
    private final LocRib locRib;
    private final Open open;
    private volatile Peer peer;

    Session(LocRib locRib, Peer peer, Open open, int maxPduSize, Outlet outlet) {
        this.locRib = locRib;
        this.peer = peer;
        this.open = open;
        in = new AdjRibIn(locRib, peer);
        out = new AdjRibOut(locRib, peer, open, maxPduSize, outlet);
    }

    public Peer peer() {
        return peer;
    }

    /** Says whether the neighbour is still within its limits. If not, the session must be closed at once. */
    public boolean apply(Update update) throws ProtocolViolation {
        return in.apply(update);
    }

    public void apply(RibRefresh refresh) throws ProtocolViolation {
        switch (refresh.step()) {
            case REQUEST -> {
                out.refresher.answer(shared(refresh.ribAtts()));
                out.wake();
            }
            case START -> in.startRefresh(refresh.ribAtts());
            case END -> in.endRefresh();
        }
    }

    /** Runs the decision process again if the neighbour's policy or subnetworks have changed. */
    public void review(Peer changed, Runnable overLimit) {
        if (!changed.equals(peer)) {
            peer = changed;
            out.review(changed);
            in.review(changed, () -> {
                if (!in.withinLimit()) {
                    overLimit.run();
                }
            });
        }
    }

    public void requestRefresh() {
        out.refresher.request(shared(locRib.domain.settings().ribAtts()));
        out.wake();
    }

    /** Checks the Adj-RIBs-In. If they are corrupt, purges them, asks for the routes again and runs {@code report}. */
    void checkIntegrity(Runnable report) {
        in.check(() -> {
            in.purge();
            requestRefresh();
            report.run();
        });
    }

    /** The connection has credit again. */
    public void resume() {
        out.wake();
    }

    public int acceptedRoutes() {
        return in.accepted();
    }

    public int advertisedRoutes() {
        return out.ledger.sent().size();
    }

    public TimerReading advertisementTimer() {
        return out.pacing.advertisementTimer();
    }

    public TimerReading originationTimer() {
        return out.pacing.originationTimer();
    }

    private List<RibAtt> shared(List<RibAtt> ribAtts) {
        return ribAtts.stream()
                .filter(ribAtt -> open.supports(ribAtt) && locRib.domain.ribOf(ribAtt) > 0)
                .toList();
    }
}
