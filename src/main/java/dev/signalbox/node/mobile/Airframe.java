package dev.signalbox.node.mobile;

import dev.signalbox.clnp.Prefix;
import dev.signalbox.clnp.Snpa;
import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.idrp.IdrpEvent;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.idrp.settings.ImportPolicy;
import dev.signalbox.idrp.settings.Role;
import dev.signalbox.idrp.settings.Subnetwork;
import dev.signalbox.mobile.AircraftId;
import dev.signalbox.mobile.LookupEntry;
import dev.signalbox.mobile.MobileEvent;
import dev.signalbox.mobile.Station;
import dev.signalbox.mobile.SubnetworkSettings;
import dev.signalbox.mobile.fleet.GroundStation;
import dev.signalbox.mobile.pdu.CoverageEvent;
import dev.signalbox.mobile.sme.Attachment;
import dev.signalbox.mobile.sme.IsSme;
import dev.signalbox.node.idrp.GrePort;
import dev.signalbox.node.idrp.Router;
import dev.signalbox.time.Scheduler;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One aircraft of a fleet: a whole airborne router with no agent. Its one socket serves every station in range. */
final class Airframe {
    private static final List<LookupEntry> ALL_BY_ANY_ROUTER = List.of(new LookupEntry(
            Prefix.DEFAULT, List.of(Prefix.DEFAULT), ImportPolicy.DEFAULT_PREFERENCE, Subnetwork.ALL_TRAFFIC));

    private final Tally tally;
    private final Router router;
    private final IsSme sme;
    private final Map<GroundStation, Attachment> inRange = new LinkedHashMap<>();
    private volatile @Nullable GrePort socket;
    private int lastIndex;
    private int connections;
    private boolean inContact;

    Airframe(AircraftId id, boolean idrp, Scheduler scheduler, Tally tally) {
        this.tally = tally;
        BisSettings settings = BisSettings.builder(id.routerNet(), id.rdi())
                .role(Role.AIRBORNE)
                .internalSystems(List.of(id.prefix()))
                .build();
        router = new Router(settings, scheduler, this::onIdrpEvent);
        sme = new IsSme(
                new Station(id.routerNet(), true, idrp), scheduler, router.bis(), router.forwarder(), this::onLink);
        sme.setLookup(ALL_BY_ANY_ROUTER);
    }

    void fit(GrePort bound) {
        socket = bound;
    }

    Snpa address() {
        return socket().address();
    }

    List<GroundStation> stations() {
        return List.copyOf(inRange.keySet());
    }

    void enter(GroundStation station) {
        var service = new Subnetwork(station.type(), Subnetwork.ALL_TRAFFIC, null);
        Attachment attachment = sme.attach(
                SubnetworkSettings.usual(++lastIndex, station.address().toString(), service, true), socket()::send);
        inRange.put(station, attachment);
        attachment.setEnabled(true);
    }

    void report(GroundStation station, CoverageEvent event) {
        Objects.requireNonNull(inRange.get(station)).onEvent(event);
    }

    void leave(GroundStation station) {
        sme.detach(Objects.requireNonNull(inRange.remove(station)));
    }

    void receive(Snpa from, byte[] npdu) {
        inRange.forEach((station, attachment) -> {
            if (station.address().equals(from)) {
                attachment.receive(from, npdu);
            }
        });
    }

    void close() {
        router.close();
        socket().close();
    }

    private void onLink(MobileEvent event) {
        tally.countLink(event);
        boolean before = inContact;
        inContact = sme.inContact() > 0;
        tally.adjust(Boolean.compare(inContact, before), 0);
    }

    private void onIdrpEvent(IdrpEvent event) {
        sme.onIdrpEvent(event);
        if (event instanceof IdrpEvent.StateChanged change) {
            boolean before = connections > 0;
            connections += Boolean.compare(
                    change.to() == ConnectionState.ESTABLISHED, change.from() == ConnectionState.ESTABLISHED);
            tally.adjust(0, Integer.signum(connections) - (before ? 1 : 0));
        } else if (event instanceof IdrpEvent.ErrorSent sent) {
            tally.countError(sent.error());
        } else if (event instanceof IdrpEvent.ErrorReceived received) {
            tally.countError(received.error());
        }
    }

    private GrePort socket() {
        return Objects.requireNonNull(socket);
    }
}
