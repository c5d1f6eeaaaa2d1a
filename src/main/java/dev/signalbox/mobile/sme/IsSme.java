package dev.signalbox.mobile.sme;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.forward.Forwarder;
import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.IdrpEvent;
import dev.signalbox.idrp.pdu.ErrorReport;
import dev.signalbox.mobile.AircraftRow;
import dev.signalbox.mobile.Capacity;
import dev.signalbox.mobile.CircuitKey;
import dev.signalbox.mobile.CircuitRow;
import dev.signalbox.mobile.LeaveCause;
import dev.signalbox.mobile.LookupEntry;
import dev.signalbox.mobile.MobileEvent;
import dev.signalbox.mobile.Station;
import dev.signalbox.mobile.SubnetworkRow;
import dev.signalbox.mobile.SubnetworkSettings;
import dev.signalbox.time.Scheduler;
import dev.signalbox.view.View;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/**
 * A router's systems management entity: it initiates and terminates routes as circuits come and go. Commands belong to
 * the scheduler's thread; any thread may read the views and counts.
 */
public final class IsSme {
    private static final Logger LOG = LogManager.getLogger();
    private static final int OPEN_ERROR = 1;

    private final Context context;
    private final NavigableMap<Integer, Attachment> subnetworks = new ConcurrentSkipListMap<>();
    private long quietUntil = Long.MIN_VALUE;

    /** The BIS's events must be passed to {@link #onIdrpEvent}. */
    public IsSme(Station station, Scheduler scheduler, Bis bis, Forwarder forwarder, Consumer<MobileEvent> events) {
        var peers = new Peers(station, scheduler, new Routing(station, bis, forwarder), events);
        context = new Context(station, scheduler, peers, new ConcurrentSkipListMap<>());
    }

    /** Adds a subnetwork, not yet enabled. */
    public Attachment attach(SubnetworkSettings settings, Transmitter transmitter) {
        var attachment = new Attachment(context, settings, transmitter);
        if (subnetworks.putIfAbsent(settings.index(), attachment) != null) {
            throw new IllegalStateException("subnetwork " + settings.index() + " is already attached");
        }
        return attachment;
    }

    /** Clears its circuits, and forgets it. */
    public void detach(Attachment attachment) {
        attachment.setEnabled(false);
        subnetworks.remove(attachment.settings().index(), attachment);
    }

    public void onIdrpEvent(IdrpEvent event) {
        if (event instanceof IdrpEvent.StateChanged change) {
            switch (change.to()) {
                case ESTABLISHED -> context.peers().onEstablished(change.net());
                case CLOSE_WAIT -> context.peers().onConnectionLost(change.net());
                case CLOSED, OPEN_SENT, OPEN_RCVD -> {}
            }
        } else if (event instanceof IdrpEvent.NeighborRemoved) {
            context.peers().onNeighborRemoved(event.net());
        } else if (event instanceof IdrpEvent.ErrorSent sent) {
            warnOfBadOpen("refused the OPEN of", sent.net(), sent.error());
        } else if (event instanceof IdrpEvent.ErrorReceived received) {
            warnOfBadOpen("our OPEN was refused by", received.net(), received.error());
        }
    }

    /** The BIS logs nothing of aircraft, yet a wrong RDI or password will not mend by itself. */
    private void warnOfBadOpen(String what, Nsap net, ErrorReport error) {
        long now = context.scheduler().nanos();
        if (error.code() == OPEN_ERROR
                && now >= quietUntil
                && context.peers().view().get(net) != null) {
            quietUntil = now + Attachment.COMPLAINT_GAP;
            LOG.warn("{} {} over a mobile subnetwork: error {}", what, net, error.describe());
        }
    }

    /** Does nothing if there is no such circuit. */
    public void clear(CircuitKey key) {
        Circuit circuit = context.circuits().get(key);
        if (circuit != null) {
            circuit.clear(LeaveCause.LOCAL);
        }
    }

    public void setCapacity(Capacity capacity) {
        context.peers().setCapacity(capacity);
    }

    /** For an aircraft without IDRP. It applies at once to the ground routers in contact. */
    public void setLookup(List<LookupEntry> table) {
        context.peers().setLookup(table);
    }

    public View<Integer, SubnetworkRow> subnetworks() {
        return View.of(subnetworks);
    }

    public View<CircuitKey, CircuitRow> circuits() {
        return View.of(context.circuits());
    }

    /** Empty on an aircraft, whose peers are ground routers. */
    public View<Nsap, AircraftRow> aircraft() {
        return context.station().airborne()
                ? View.of(new TreeMap<Nsap, AircraftRow>())
                : context.peers().view();
    }

    /** Remote routers that have a link over a mobile subnetwork. */
    public int inContact() {
        return context.peers().inContact();
    }

    /** Remote routers that have only their adjacentBIS left. */
    public int retained() {
        return context.peers().retainedCount();
    }
}
