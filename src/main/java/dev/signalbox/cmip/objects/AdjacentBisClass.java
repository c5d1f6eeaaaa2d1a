package dev.signalbox.cmip.objects;

import static dev.signalbox.cmip.schema.IdrpDefinitions.ATSC_CLASS;
import static dev.signalbox.cmip.schema.IdrpDefinitions.AUTHENTICATION_TYPE;
import static dev.signalbox.cmip.schema.IdrpDefinitions.BIS_NEGOTIATED_VERSION;
import static dev.signalbox.cmip.schema.IdrpDefinitions.BIS_NET;
import static dev.signalbox.cmip.schema.IdrpDefinitions.BIS_PEER_SNPAS;
import static dev.signalbox.cmip.schema.IdrpDefinitions.BIS_RDC;
import static dev.signalbox.cmip.schema.IdrpDefinitions.BIS_RDI;
import static dev.signalbox.cmip.schema.IdrpDefinitions.BIS_TIMER;
import static dev.signalbox.cmip.schema.IdrpDefinitions.CLOSE_WAIT_DELAY_TIMER;
import static dev.signalbox.cmip.schema.IdrpDefinitions.COUNTERS;
import static dev.signalbox.cmip.schema.IdrpDefinitions.HOLD_TIMER;
import static dev.signalbox.cmip.schema.IdrpDefinitions.KEEPALIVES_SINCE_LAST_UPDATE;
import static dev.signalbox.cmip.schema.IdrpDefinitions.KEEPALIVE_TIMER;
import static dev.signalbox.cmip.schema.IdrpDefinitions.LAST_ACK_RECV;
import static dev.signalbox.cmip.schema.IdrpDefinitions.LAST_ACK_SENT;
import static dev.signalbox.cmip.schema.IdrpDefinitions.LAST_PRIOR_SEQ_NO;
import static dev.signalbox.cmip.schema.IdrpDefinitions.LAST_SEQ_NO_RECV;
import static dev.signalbox.cmip.schema.IdrpDefinitions.LAST_SEQ_NO_SENT;
import static dev.signalbox.cmip.schema.IdrpDefinitions.LISTEN_FOR_OPEN;
import static dev.signalbox.cmip.schema.IdrpDefinitions.MAX_CPU_OVERLOAD_TIMER;
import static dev.signalbox.cmip.schema.IdrpDefinitions.MAX_PDU_PEER;
import static dev.signalbox.cmip.schema.IdrpDefinitions.MIN_RD_ORIGINATION_TIMER;
import static dev.signalbox.cmip.schema.IdrpDefinitions.MIN_ROUTE_ADVERTISEMENT_INTERVAL;
import static dev.signalbox.cmip.schema.IdrpDefinitions.MIN_ROUTE_ADVERTISEMENT_TIMER;
import static dev.signalbox.cmip.schema.IdrpDefinitions.NEIGHBOR_NAME;
import static dev.signalbox.cmip.schema.IdrpDefinitions.OUTSTANDING_PDUS;
import static dev.signalbox.cmip.schema.IdrpDefinitions.PASSIVE_OPEN;
import static dev.signalbox.cmip.schema.IdrpDefinitions.PEER_ADDRESS;
import static dev.signalbox.cmip.schema.IdrpDefinitions.STATE;
import static dev.signalbox.cmip.schema.IdrpDefinitions.STATE_INFO;
import static dev.signalbox.cmip.schema.IdrpDefinitions.TOTAL_BISPDUS_IN;
import static dev.signalbox.cmip.schema.IdrpDefinitions.TOTAL_BISPDUS_OUT;
import static dev.signalbox.cmip.schema.IdrpDefinitions.UPDATES_IN;
import static dev.signalbox.cmip.schema.IdrpDefinitions.UPDATES_OUT;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Snpa;
import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.model.Containment;
import dev.signalbox.cmip.model.InitialValues;
import dev.signalbox.cmip.model.ManagedClass;
import dev.signalbox.cmip.model.Property;
import dev.signalbox.cmip.protocol.CmipException;
import dev.signalbox.cmip.schema.Addresses;
import dev.signalbox.cmip.schema.Attribute;
import dev.signalbox.cmip.schema.IdrpDefinitions;
import dev.signalbox.cmip.schema.States;
import dev.signalbox.cmip.schema.SystemDefinitions;
import dev.signalbox.config.idrp.IdrpValues;
import dev.signalbox.config.idrp.Neighbor;
import dev.signalbox.idrp.Adjacency;
import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.ConnectionStatus;
import dev.signalbox.idrp.TimerReading;
import dev.signalbox.idrp.pdu.Open;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import dev.signalbox.manage.idrp.IdrpManager;
import dev.signalbox.manage.idrp.NeighborRow;
import dev.signalbox.manage.idrp.Neighbors;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** adjacentBIS, over the rows that idrpAdjBisTable serves. A neighbour that is not in service reads as closed and at zero. */
final class AdjacentBisClass {
    private static final Ber NONE = Ber.octets(Octets.EMPTY);
    private static final Ber NO_OPEN_YET = Ber.enumerated(3);

    private final Bis bis;
    private final Neighbors neighbors;
    private final ManagedClass<NeighborRow> type = new ManagedClass<>(IdrpDefinitions.ADJACENT_BIS);

    AdjacentBisClass(IdrpManager router) {
        bis = router.bis();
        neighbors = router.neighbors();
        declareSettings();
        declarePeer();
        declareConnection();
        declareTimers();
        new StartAndStop<NeighborRow>(neighbors, AdjacentBisClass::itself)
                .addTo(type)
                .emits(SystemDefinitions.OBJECT_CREATION, SystemDefinitions.OBJECT_DELETION)
                .deletedBy((transaction, row) -> neighbors.destroy(transaction, row.net()));
    }

    <S> Containment<S, NeighborRow> containment() {
        return new Containment<>(
                type,
                superior -> neighbors.view().rows().iterator(),
                (superior, net) -> neighbors.view().get(Addresses.nsap(net)),
                (transaction, superior, values, caller) -> create(transaction, values));
    }

    private void declareSettings() {
        type.get(BIS_NET, row -> Addresses.encode(row.net()))
                .replace(
                        BIS_RDI,
                        row -> row.rdi() == null ? NONE : Addresses.encode(row.rdi()),
                        writer(Addresses::nsap, Neighbor::withRdi))
                .replace(
                        NEIGHBOR_NAME,
                        row -> Ber.text(
                                row.configured() == null ? "" : row.configured().name()),
                        writer(AdjacentBisClass::name, Neighbor::withName),
                        Ber.text(""))
                .replace(
                        PEER_ADDRESS,
                        row -> Optional.ofNullable(row.configured())
                                .map(Neighbor::address)
                                .map(Snpa::octets)
                                .map(Ber::octets)
                                .orElse(NONE),
                        writer(AdjacentBisClass::address, (old, address) -> old.withAddress(address.orElse(null))),
                        NONE)
                .replace(
                        PASSIVE_OPEN,
                        row -> Ber.bool(row.settings().passive()),
                        writer(Ber::asBoolean, (old, passive) -> old.with(settings -> settings.passive(passive))),
                        Ber.bool(false))
                .replace(
                        ATSC_CLASS,
                        row -> Ber.enumerated(
                                row.settings().atscClass() == null
                                        ? 0
                                        : row.settings().atscClass().code() + 1),
                        writer(
                                AdjacentBisClass::atscClass,
                                (old, best) -> old.with(settings -> settings.atscClass(best.orElse(null)))),
                        Ber.enumerated(0))
                .replace(
                        SystemDefinitions.ADMINISTRATIVE_STATE,
                        row -> States.administrative(row.isStarted()),
                        (transaction, row, value) ->
                                StartAndStop.stage(transaction, neighbors, row.net(), States.isUnlocked(value)))
                .get(SystemDefinitions.OPERATIONAL_STATE, row -> States.operational(row.live() != null))
                .get(LISTEN_FOR_OPEN, row -> Ber.bool(live(row, Adjacency::listensForOpen, false)))
                .count(
                        MIN_ROUTE_ADVERTISEMENT_INTERVAL,
                        row -> RouterValues.seconds(bis.settings().timers().minRouteAdvertisement()))
                .createdWith(
                        BIS_RDI,
                        NEIGHBOR_NAME,
                        PEER_ADDRESS,
                        PASSIVE_OPEN,
                        ATSC_CLASS,
                        SystemDefinitions.ADMINISTRATIVE_STATE)
                .alsoCreatedWith(BIS_PEER_SNPAS, LISTEN_FOR_OPEN);
    }

    private void declarePeer() {
        type.get(
                        BIS_RDC,
                        row -> Addresses.encode(
                                peerOpen(row).map(Open::confederations).orElse(List.of())))
                .count(
                        BIS_NEGOTIATED_VERSION,
                        row -> peerOpen(row).map(Open::version).orElse(0))
                .count(MAX_PDU_PEER, row -> peerOpen(row).map(Open::maxPduSize).orElse(0))
                .get(
                        AUTHENTICATION_TYPE,
                        row -> peerOpen(row)
                                .map(Open::authenticationCode)
                                .map(RouterValues::authentication)
                                .orElse(NO_OPEN_YET))
                .get(BIS_PEER_SNPAS, row -> RouterValues.snpas(live(row, Adjacency::peerSnpas, List.of())));
    }

    private void declareConnection() {
        Attribute[] counters = {
            UPDATES_IN, UPDATES_OUT, TOTAL_BISPDUS_IN, TOTAL_BISPDUS_OUT, KEEPALIVES_SINCE_LAST_UPDATE
        };
        type.get(STATE, row -> RouterValues.state(row.state()))
                .count(LAST_SEQ_NO_SENT, number(ConnectionStatus::lastSequenceSent))
                .count(LAST_SEQ_NO_RECV, number(ConnectionStatus::lastSequenceReceived))
                .count(LAST_ACK_SENT, number(ConnectionStatus::lastAckSent))
                .count(LAST_ACK_RECV, number(ConnectionStatus::lastAckReceived))
                .replace(
                        LAST_PRIOR_SEQ_NO,
                        row -> Ber.integer(
                                number(ConnectionStatus::lastPriorSequence).applyAsLong(row)),
                        (transaction, row, value) ->
                                neighbors.setLastPriorSequence(transaction, row.net(), value.asLong()))
                .count(OUTSTANDING_PDUS, row -> bis.settings().outstandingPdus())
                .count(UPDATES_IN, number(ConnectionStatus::updatesIn))
                .count(UPDATES_OUT, number(ConnectionStatus::updatesOut))
                .count(TOTAL_BISPDUS_IN, number(ConnectionStatus::bispdusIn))
                .count(TOTAL_BISPDUS_OUT, number(ConnectionStatus::bispdusOut))
                .count(KEEPALIVES_SINCE_LAST_UPDATE, number(ConnectionStatus::keepalivesSinceLastUpdate))
                .group(COUNTERS, counters)
                .group(SystemDefinitions.GENERIC_COUNTERS, counters)
                .group(STATE_INFO, STATE, LAST_SEQ_NO_SENT, LAST_SEQ_NO_RECV, LAST_ACK_SENT, LAST_ACK_RECV)
                .group(
                        SystemDefinitions.GENERIC_STATE,
                        STATE,
                        SystemDefinitions.ADMINISTRATIVE_STATE,
                        SystemDefinitions.OPERATIONAL_STATE);
    }

    /** Both GDMOs have these timers count up. */
    private void declareTimers() {
        type.timer(HOLD_TIMER, elapsed(each -> each.connection().holdTimer()))
                .timer(CLOSE_WAIT_DELAY_TIMER, elapsed(each -> each.connection().closeWaitTimer()))
                .timer(
                        KEEPALIVE_TIMER,
                        row -> live(row, each -> each.connection().sinceKeepaliveReceived(), Duration.ZERO))
                .timer(MIN_ROUTE_ADVERTISEMENT_TIMER, elapsed(Adjacency::routeAdvertisementTimer))
                .timer(MAX_CPU_OVERLOAD_TIMER, row -> bis.overloadTimer().elapsed())
                .timer(MIN_RD_ORIGINATION_TIMER, elapsed(Adjacency::originationTimer))
                .group(
                        BIS_TIMER,
                        CLOSE_WAIT_DELAY_TIMER,
                        KEEPALIVE_TIMER,
                        MIN_ROUTE_ADVERTISEMENT_TIMER,
                        MAX_CPU_OVERLOAD_TIMER,
                        MIN_RD_ORIGINATION_TIMER);
    }

    private Ber create(Transaction transaction, InitialValues values) throws Refusal, CmipException {
        Nsap net = values.get(BIS_NET, Addresses::nsap);
        Optional<Nsap> domain = RouterValues.domainOf(net);
        Nsap rdi = domain.isPresent()
                ? values.get(BIS_RDI, Addresses::nsap, domain.get())
                : values.get(BIS_RDI, Addresses::nsap);
        String name = values.get(NEIGHBOR_NAME, AdjacentBisClass::name, "");
        Optional<Snpa> address = values.get(
                BIS_PEER_SNPAS,
                snpas -> address(snpas.members().isEmpty() ? NONE : snpas.inner()),
                values.get(PEER_ADDRESS, AdjacentBisClass::address, Optional.empty()));
        boolean passive = values.get(LISTEN_FOR_OPEN, Ber::asBoolean, values.get(PASSIVE_OPEN, Ber::asBoolean, false));
        Optional<AtscClass> atscClass = values.get(ATSC_CLASS, AdjacentBisClass::atscClass, Optional.empty());
        boolean started = values.get(SystemDefinitions.ADMINISTRATIVE_STATE, States::isUnlocked, true);
        neighbors.create(
                transaction,
                net,
                blank -> blank.withRdi(rdi)
                        .withName(name)
                        .withAddress(address.orElse(null))
                        .with(settings -> settings.passive(passive).atscClass(atscClass.orElse(null)))
                        .withStarted(started)
                        .withInService(true));
        return Addresses.encode(net);
    }

    private <V> Property.Writer<NeighborRow> writer(Ber.Decoder<V> decoder, BiFunction<Neighbor, V, Neighbor> with) {
        return (transaction, row, value) -> {
            V decoded = decoder.decode(value);
            neighbors.change(transaction, row.net(), old -> with.apply(old, decoded));
        };
    }

    private static List<Nsap> itself(NeighborRow row, Optional<Nsap> named, boolean generic) throws MalformedPdu {
        if (!named.orElse(row.net()).equals(row.net())) {
            throw new MalformedPdu("the remote NET is not this adjacency's");
        }
        return List.of(row.net());
    }

    private static String name(Ber value) throws MalformedPdu {
        // The record's own check, made early so that it counts against this attribute.
        return Neighbor.blank(new Nsap(Octets.of(0))).withName(value.asText()).name();
    }

    /** Through its text, so that only what the file would take, and the store can read back, gets in. */
    private static Optional<Snpa> address(Ber value) throws MalformedPdu {
        Octets octets = value.asOctets();
        return octets.isEmpty()
                ? Optional.empty()
                : Optional.of(IdrpValues.ADDRESS.parse(Snpa.of(octets).toString()));
    }

    private static Optional<AtscClass> atscClass(Ber value) throws MalformedPdu {
        int number = value.asInt();
        if (number < 0 || number > AtscClass.values().length) {
            throw new MalformedPdu("there is no ATSC class " + number);
        }
        return number == 0 ? Optional.empty() : Optional.of(AtscClass.ofCode(number - 1));
    }

    private static <V> V live(NeighborRow row, Function<Adjacency, V> reader, V outOfService) {
        return row.live() == null ? outOfService : reader.apply(row.live());
    }

    private static Optional<Open> peerOpen(NeighborRow row) {
        return Optional.ofNullable(row.live()).map(Adjacency::peerOpen);
    }

    private static ToLongFunction<NeighborRow> number(ToLongFunction<ConnectionStatus> reader) {
        return row -> live(row, each -> reader.applyAsLong(each.connection()), 0L);
    }

    private static Function<NeighborRow, Duration> elapsed(Function<Adjacency, TimerReading> timer) {
        return row -> live(row, timer, TimerReading.STOPPED).elapsed();
    }
}
