package dev.signalbox.mobile.sme;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.settings.Subnetwork;
import dev.signalbox.mobile.AircraftRow;
import dev.signalbox.mobile.CircuitRow;
import dev.signalbox.time.Timer;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** A remote router, with every link to it. */
final class Peer implements AircraftRow {
    /** How routes are learnt from it. */
    enum Kind {
        /** A BIS-BIS connection over mobile subnetworks. */
        IDRP,
        /** An aircraft without IDRP: its route is derived from its NET. */
        DERIVED,
        /** A ground router, seen from an aircraft without IDRP: its routes are in the look-up table. */
        LOOKED_UP,
        /** A configured neighbour, over ground subnetworks. */
        GROUND
    }

    private final Nsap net;
    private final Kind kind;
    private volatile List<Circuit> circuits = List.of();
    private volatile Duration lastChange = Duration.ZERO;
    private volatile Timer retention = Timer.STOPPED;
    private Timer supervision = Timer.STOPPED;

    Peer(Nsap net, Kind kind) {
        this.net = net;
        this.kind = kind;
    }

    Kind kind() {
        return kind;
    }

    List<Circuit> circuits() {
        return circuits;
    }

    void add(Circuit circuit, Duration now) {
        circuits = Stream.concat(circuits.stream(), Stream.of(circuit)).toList();
        lastChange = now;
    }

    void remove(Circuit circuit, Duration now) {
        circuits = circuits.stream().filter(other -> !other.equals(circuit)).toList();
        lastChange = now;
    }

    List<Subnetwork> services() {
        return circuits.stream().map(Circuit::service).distinct().toList();
    }

    /** Route initiation 2.3.5: the end that answered the call sends the first OPEN. */
    boolean weAreActive() {
        return circuits.stream().anyMatch(circuit -> !circuit.outgoing());
    }

    void retain(Timer until) {
        retention.cancel();
        retention = until;
    }

    void supervise(Timer next) {
        supervision.cancel();
        supervision = next;
    }

    @Override
    public Nsap net() {
        return net;
    }

    @Override
    public boolean usesIdrp() {
        return kind == Kind.IDRP;
    }

    @Override
    public List<CircuitRow> links() {
        return List.copyOf(circuits);
    }

    @Override
    public Duration lastChange() {
        return lastChange;
    }

    @Override
    public Duration retentionLeft() {
        return retention.remaining();
    }
}
