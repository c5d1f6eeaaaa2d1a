package dev.signalbox.mobile;

import dev.signalbox.clnp.Demand;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.clnp.Snpa;
import dev.signalbox.clnp.forward.Forwarder;
import dev.signalbox.clnp.pdu.ClnpPdu;
import dev.signalbox.clnp.pdu.Demands;
import dev.signalbox.clnp.pdu.Header;
import dev.signalbox.clnp.pdu.PduType;
import dev.signalbox.config.idrp.BisConfig;
import dev.signalbox.config.ini.ConfigFile;
import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.config.mobile.MobileConfig;
import dev.signalbox.config.mobile.SubnetworkConfig;
import dev.signalbox.idrp.Adjacency;
import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.idrp.IdrpEvent;
import dev.signalbox.idrp.LocRibKey;
import dev.signalbox.idrp.RouteRow;
import dev.signalbox.idrp.engine.BisEngine;
import dev.signalbox.mobile.SubnetworkRow.Count;
import dev.signalbox.mobile.pdu.CoverageEvent;
import dev.signalbox.mobile.sme.Attachment;
import dev.signalbox.mobile.sme.IsSme;
import dev.signalbox.testing.Configs;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A real BIS, forwarder and IS-SME, made from the text of a config file. Subnetworks are named by their ports. */
final class TestRouter {
    final Bis bis;
    final IsSme sme;
    final Nsap net;
    final List<MobileEvent> events = new ArrayList<>();

    private final Airspace airspace;
    private final Forwarder forwarder;
    private final Map<Integer, Attachment> subnetworks = new HashMap<>();
    private int echoReplies;
    private boolean crashed;

    TestRouter(Airspace airspace, String text) {
        this.airspace = airspace;
        ConfigFile file = Configs.file(text, Map.of());
        Optional<BisConfig> found = BisConfig.read(file);
        MobileConfig config = finished(file, MobileConfig.read(file, found));
        BisConfig own = found.orElseThrow();
        net = config.station().advertisedNet();
        bis = new BisEngine(own.bis(), airspace.clock, this::sendBispdu, this::onIdrpEvent);
        forwarder = new Forwarder(own.net(), airspace.clock, bis, this::deliver);
        sme = new IsSme(config.station(), airspace.clock, bis, forwarder, event -> {
            if (airspace.isRecording()) {
                events.add(event);
            }
        });
        sme.setCapacity(config.capacity());
        sme.setLookup(config.lookup());
        if (own.listen() != null) {
            airspace.listen(new Snpa(own.listen()), (from, npdu) -> forwarder.receive(npdu));
        }
        own.neighbors().values().forEach(neighbor -> {
            bis.putNeighbor(neighbor.settings());
            if (neighbor.address() != null) {
                forwarder.addLink(neighbor.net(), npdu -> send(new Snpa(own.listen()), neighbor.address(), npdu));
            }
            bis.setReachable(neighbor.net(), neighbor.address() != null);
            bis.start(neighbor.net());
        });
        config.subnetworks().forEach(this::attach);
    }

    static Nsap groundNet(int number) {
        return Nsap.parse("47.0027.81.835a5a.00.%06x.0001.000000000001.00".formatted(number));
    }

    Attachment subnetwork(int port) {
        return subnetworks.get(port);
    }

    long count(int port, Count count) {
        return subnetwork(port).count(count);
    }

    void join(int port, int lifetimeSeconds, int... remotePorts) {
        Snpa[] snpas = IntStream.of(remotePorts).mapToObj(Airspace::at).toArray(Snpa[]::new);
        subnetwork(port)
                .receiveEvent(CoverageEvent.join(Duration.ofSeconds(lifetimeSeconds), snpas)
                        .encode());
    }

    void leave(int port, int remotePort) {
        subnetwork(port)
                .receiveEvent(CoverageEvent.leave(Airspace.at(remotePort)).encode());
    }

    /** From now on nothing that it sends arrives. */
    void crash() {
        crashed = true;
    }

    Adjacency adjacency(TestRouter other) {
        return bis.adjacencies().get(other.net);
    }

    boolean isConnectedTo(TestRouter other) {
        return adjacency(other) != null && adjacency(other).state() == ConnectionState.ESTABLISHED;
    }

    Prefix prefix() {
        return AircraftId.of(net).prefix();
    }

    /** The best route to the other's domain under the ATN RIB-Att, or null. */
    RouteRow routeTo(TestRouter other) {
        return bis.locRib().get(new LocRibKey(2, other.prefix(), 1));
    }

    /** That route's security information, in hex. */
    String tagsTo(TestRouter other) {
        return routeTo(other).attributes().security().encode().toHex();
    }

    Nsap nextHop(Nsap destination, SecurityLabel label) {
        return bis.nextHop(destination, Demand.of(label));
    }

    /** Whether an echo comes back within a second. */
    boolean pings(TestRouter other, SecurityLabel label) {
        int before = echoReplies;
        Header header = Header.of(
                PduType.ECHO_REQUEST,
                other.net.withSelector(0),
                net.withSelector(0),
                Demands.toOptions(Demand.of(label)));
        forwarder.originate(new ClnpPdu(header, Octets.EMPTY));
        airspace.run(1);
        return echoReplies > before;
    }

    List<LeaveCause> leaveCauses() {
        return events.stream()
                .filter(MobileEvent.Left.class::isInstance)
                .map(event -> ((MobileEvent.Left) event).cause())
                .toList();
    }

    List<CircuitRow.State> circuitStates() {
        return sme.circuits().rows().map(CircuitRow::state).toList();
    }

    private void attach(SubnetworkConfig config) {
        var address = new Snpa(config.listen());
        Attachment attachment = sme.attach(config.settings(), (to, npdu) -> send(address, to, npdu));
        airspace.listen(address, attachment::receive);
        subnetworks.put(config.listen().getPort(), attachment);
        attachment.setEnabled(true);
    }

    private void send(Snpa from, Snpa to, byte[] npdu) {
        if (!crashed) {
            airspace.send(from, to, npdu);
        }
    }

    private void sendBispdu(Nsap neighbor, byte[] bispdu) {
        forwarder.sendToNeighbor(neighbor, bispdu);
    }

    private void onIdrpEvent(IdrpEvent event) {
        sme.onIdrpEvent(event);
    }

    private void deliver(ClnpPdu pdu) {
        if (pdu.header().type() == PduType.ECHO_REPLY) {
            echoReplies++;
        } else if (pdu.header().type() == PduType.DATA) {
            bis.receive(pdu.header().source(), pdu.data().toArray());
        }
    }

    private static MobileConfig finished(ConfigFile file, Optional<MobileConfig> config) {
        try {
            file.finish();
        } catch (InvalidConfig invalid) {
            throw new AssertionError(invalid.faults());
        }
        return config.orElseThrow();
    }
}
