package dev.signalbox.mobile.sme;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Snpa;
import dev.signalbox.clnp.pdu.Hello;
import dev.signalbox.mobile.CircuitRow.State;
import dev.signalbox.mobile.LeaveCause;
import dev.signalbox.mobile.SubnetworkRow;
import dev.signalbox.mobile.SubnetworkSettings;
import dev.signalbox.mobile.pdu.CoverageEvent;
import dev.signalbox.mobile.pdu.Ish;
import dev.signalbox.wire.MalformedPdu;
import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** The router's attachment to one subnetwork: where its PDUs and events come in, and its circuits are kept. */
public final class Attachment implements SubnetworkRow {
    static final long COMPLAINT_GAP = Duration.ofMinutes(1).toNanos();

    private static final Logger LOG = LogManager.getLogger();

    private final Context context;
    private final Transmitter transmitter;
    private final Map<Snpa, Circuit> circuits = new LinkedHashMap<>();
    private final Map<Count, AtomicLong> counts = new EnumMap<>(Count.class);
    private final Map<Count, Long> quietUntil = new EnumMap<>(Count.class);
    private final Coverage coverage;
    private final Poller poller;
    private volatile SubnetworkSettings settings;
    private volatile int circuitCount;
    private boolean enabled;

    Attachment(Context context, SubnetworkSettings settings, Transmitter transmitter) {
        this.context = context;
        this.settings = settings;
        this.transmitter = transmitter;
        EnumSet.allOf(Count.class).forEach(count -> counts.put(count, new AtomicLong()));
        coverage = new Coverage(this, context.scheduler());
        poller = new Poller(this, context.scheduler());
    }

    /** A subnetwork starts disabled. Disabling it clears its circuits and forgets its join events. */
    public void setEnabled(boolean wanted) {
        if (wanted == enabled) {
            return;
        }
        enabled = wanted;
        if (enabled) {
            poller.start();
        } else {
            poller.stop();
            coverage.forgetAll();
            clearWhere(circuit -> true);
        }
    }

    /** Circuits stay, unless the policy now bars them or the subnetwork has become one of another kind. */
    public void reconfigure(SubnetworkSettings next) {
        SubnetworkSettings before = settings;
        if (next.equals(before)) {
            return;
        }
        if (next.service().type() != before.service().type() || next.initiator() != before.initiator()) {
            coverage.forgetAll();
            clearWhere(circuit -> true);
        }
        settings = next;
        clearWhere(circuit -> {
            Nsap net = circuit.remoteNet();
            return net != null && !admits(net);
        });
        context.peers().inSlices(() -> circuits.values().forEach(Circuit::settingsChanged));
        if (enabled) {
            poller.start();
        }
    }

    /** Takes a CLNP or ES-IS PDU. */
    public void receive(Snpa from, byte[] npdu) {
        if (!enabled) {
            return;
        }
        if (Hello.isEsIs(npdu)) {
            try {
                onIsh(from, Ish.decode(npdu));
            } catch (MalformedPdu malformed) {
                complain(Count.MALFORMED_ISHS, "dropped a malformed ISH from " + from + ": " + malformed.getMessage());
            }
            return;
        }
        Circuit circuit = circuits.get(from);
        Nsap sender = circuit == null ? null : circuit.remoteNet();
        if (circuit != null && sender != null) {
            if (facesAircraft() && context.peers().routing().isForged(npdu, sender)) {
                complain(Count.STRAY_PDUS, "dropped a PDU from " + sender + " whose source is not on that aircraft");
            } else {
                circuit.onData(npdu);
            }
            return;
        }
        increment(Count.STRAY_PDUS);
        byte[] clear = clearPdu();
        // The sender believes in a circuit that we have lost. A forged source must not get more than was sent.
        if (circuit == null && npdu.length >= clear.length) {
            transmit(from, clear);
        }
    }

    /** Takes one packet from the subnetwork processor. */
    public void receiveEvent(byte[] packet) {
        try {
            onEvent(CoverageEvent.decode(packet));
        } catch (MalformedPdu malformed) {
            complain(Count.MALFORMED_EVENTS, "dropped a malformed join or leave event: " + malformed.getMessage());
        }
    }

    /** Counts a subnetwork processor whose connection was turned away. */
    public void refuseProcessor(String why) {
        complain(Count.IGNORED_EVENTS, "refused a subnetwork processor: " + why);
    }

    public void onEvent(CoverageEvent event) {
        switch (event.kind()) {
            case JOIN -> onJoin(event);
            case LEAVE -> onLeave(event);
        }
    }

    @Override
    public SubnetworkSettings settings() {
        return settings;
    }

    @Override
    public int circuitCount() {
        return circuitCount;
    }

    @Override
    public long count(Count count) {
        return Objects.requireNonNull(counts.get(count)).get();
    }

    private void onJoin(CoverageEvent join) {
        increment(Count.JOIN_EVENTS);
        // Route initiation 2.3.3.1: only the end that makes the call acts on a join event.
        if (!enabled || !settings.initiator().calls(context.station().airborne())) {
            increment(Count.IGNORED_EVENTS);
            return;
        }
        long room = (long) context.peers().capacity().maxAircraft() * 2;
        for (Snpa dte : join.snpas()) {
            if (coverage.includes(dte)
                    || (coverage.size() < room && (circuits.containsKey(dte) || circuitCount < room))) {
                coverage.extend(dte, join.lifetime());
                call(dte);
            } else {
                complain(Count.IGNORED_EVENTS, "ignored a join event for " + dte + ": too many are outstanding");
            }
        }
    }

    private void onLeave(CoverageEvent leave) {
        increment(Count.LEAVE_EVENTS);
        for (Snpa dte : leave.snpas()) {
            coverage.forget(dte);
            clear(dte, LeaveCause.LEAVE_EVENT);
        }
    }

    private void onIsh(Snpa from, Ish ish) {
        Circuit circuit = circuits.get(from);
        if (circuit != null && circuit.isWith(ish.net())) {
            circuit.onIsh(ish);
        } else if (ish.isClear()) {
            // Both ends often clear at once, so a clear for no circuit is no fault.
            LOG.debug("{} cleared a circuit that is gone", from);
        } else {
            if (circuit != null) {
                circuit.close(LeaveCause.REPLACED);
            }
            answer(from, ish);
        }
    }

    private void answer(Snpa from, Ish call) {
        if (!settings.initiator().answers(context.station().airborne())) {
            increment(Count.STRAY_PDUS);
            transmit(from, clearPdu());
        } else if (mayLink(from, call.net())) {
            add(from, false).accept(call);
        } else {
            transmit(from, clearPdu());
        }
    }

    /** Applies policy and limits to a router that has just named itself, and counts a refusal. */
    boolean mayLink(Snpa dte, Nsap net) {
        String objection = context.peers().objectionTo(net, settings.isMobile());
        if (objection != null || !admits(net)) {
            String why = Objects.requireNonNullElse(objection, "allow and deny do not admit it");
            complain(Count.REFUSED_BY_POLICY, "refused " + net + " at " + dte + ": " + why);
            return false;
        }
        if (!context.peers().makeRoom(net, settings.isMobile())) {
            complain(Count.REFUSED_FOR_ROOM, "refused " + net + " at " + dte + ": too many aircraft, or links to it");
            return false;
        }
        return true;
    }

    private boolean admits(Nsap net) {
        return settings.admission().admits(net);
    }

    boolean facesAircraft() {
        return settings.isMobile() && !context.station().airborne();
    }

    boolean hasCircuit(Snpa dte) {
        return circuits.containsKey(dte);
    }

    long linkCount() {
        return circuits.values().stream()
                .filter(circuit -> circuit.state() != State.CALLING)
                .count();
    }

    void call(Snpa dte) {
        if (!circuits.containsKey(dte)) {
            increment(Count.CALLS_MADE);
            add(dte, true).call();
        }
    }

    void clear(Snpa dte, LeaveCause cause) {
        Circuit circuit = circuits.get(dte);
        if (circuit != null) {
            circuit.clear(cause);
        }
    }

    private void clearWhere(Predicate<Circuit> doomed) {
        List<Circuit> chosen = circuits.values().stream().filter(doomed).toList();
        context.peers().inSlices(() -> chosen.forEach(circuit -> circuit.clear(LeaveCause.LOCAL)));
    }

    private Circuit add(Snpa dte, boolean outgoing) {
        var circuit = new Circuit(context, this, dte, outgoing);
        circuits.put(dte, circuit);
        context.circuits().put(circuit.key(), circuit);
        circuitCount = circuits.size();
        return circuit;
    }

    void remove(Circuit circuit) {
        circuits.remove(circuit.dte());
        context.circuits().remove(circuit.key());
        circuitCount = circuits.size();
        coverage.callAgainLater(circuit.dte());
    }

    Duration lifetimeLeft(Snpa dte) {
        return coverage.lifetimeLeft(dte);
    }

    void transmit(Snpa to, byte[] npdu) {
        transmitter.send(to, npdu);
    }

    byte[] clearPdu() {
        return Ish.clear(context.station().advertisedNet()).encode();
    }

    void increment(Count count) {
        Objects.requireNonNull(counts.get(count)).incrementAndGet();
    }

    /** Counts every time, and logs each kind at most once a minute. */
    private void complain(Count count, String what) {
        increment(count);
        long now = context.scheduler().nanos();
        if (now >= quietUntil.getOrDefault(count, now)) {
            quietUntil.put(count, now + COMPLAINT_GAP);
            LOG.warn("subnetwork {} {} ({} so far)", settings.name(), what, count(count));
        }
    }
}
