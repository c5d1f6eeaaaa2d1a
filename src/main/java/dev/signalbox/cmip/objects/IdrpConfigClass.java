package dev.signalbox.cmip.objects;

import static dev.signalbox.cmip.schema.IdrpDefinitions.AUTHENTICATION_TYPE_CODE;
import static dev.signalbox.cmip.schema.IdrpDefinitions.CAPACITY;
import static dev.signalbox.cmip.schema.IdrpDefinitions.CLOSE_WAIT_DELAY_PERIOD;
import static dev.signalbox.cmip.schema.IdrpDefinitions.EXTERNAL_BIS_NEIGHBOR;
import static dev.signalbox.cmip.schema.IdrpDefinitions.HOLD_TIME;
import static dev.signalbox.cmip.schema.IdrpDefinitions.IDRP_CONFIG;
import static dev.signalbox.cmip.schema.IdrpDefinitions.IDRP_CONFIG_ID;
import static dev.signalbox.cmip.schema.IdrpDefinitions.INTERNAL_BIS;
import static dev.signalbox.cmip.schema.IdrpDefinitions.INTERNAL_SYSTEMS;
import static dev.signalbox.cmip.schema.IdrpDefinitions.INTRA_IS;
import static dev.signalbox.cmip.schema.IdrpDefinitions.LOCAL_RDI;
import static dev.signalbox.cmip.schema.IdrpDefinitions.LOCAL_SNPA;
import static dev.signalbox.cmip.schema.IdrpDefinitions.LOC_EXPENSE;
import static dev.signalbox.cmip.schema.IdrpDefinitions.MAX_CPU_OVERLOAD_TIMER;
import static dev.signalbox.cmip.schema.IdrpDefinitions.MAX_PDU_LOCAL;
import static dev.signalbox.cmip.schema.IdrpDefinitions.MAX_RIB_INTEGRITY_CHECK;
import static dev.signalbox.cmip.schema.IdrpDefinitions.MAX_RIB_INTEGRITY_TIMER;
import static dev.signalbox.cmip.schema.IdrpDefinitions.MIN_RD_ORIGINATION_TIMER;
import static dev.signalbox.cmip.schema.IdrpDefinitions.MULTI_EXIT;
import static dev.signalbox.cmip.schema.IdrpDefinitions.OUTSTANDING_PDUS;
import static dev.signalbox.cmip.schema.IdrpDefinitions.PRIORITY;
import static dev.signalbox.cmip.schema.IdrpDefinitions.RDC_CONFIG;
import static dev.signalbox.cmip.schema.IdrpDefinitions.RD_LRE;
import static dev.signalbox.cmip.schema.IdrpDefinitions.RD_TRANSIT_DELAY;
import static dev.signalbox.cmip.schema.IdrpDefinitions.RETRANSMISSION_TIME;
import static dev.signalbox.cmip.schema.IdrpDefinitions.RIB_ATTS_SET;
import static dev.signalbox.cmip.schema.IdrpDefinitions.ROUTE_SERVER;
import static dev.signalbox.cmip.schema.IdrpDefinitions.VERSION;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.events.Discriminators;
import dev.signalbox.cmip.model.ManagedClass;
import dev.signalbox.cmip.model.Property;
import dev.signalbox.cmip.model.Tree;
import dev.signalbox.cmip.schema.Addresses;
import dev.signalbox.cmip.schema.Attribute;
import dev.signalbox.cmip.schema.SystemDefinitions;
import dev.signalbox.idrp.Adjacency;
import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.TimerReading;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.idrp.settings.DomainMetrics;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import dev.signalbox.manage.idrp.IdrpManager;
import dev.signalbox.manage.idrp.Neighbors;
import dev.signalbox.wire.MalformedPdu;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** idrpConfig, over the router's own settings. */
public final class IdrpConfigClass {
    private final IdrpManager router;
    private final Neighbors neighbors;
    private final ManagedClass<Bis> type = new ManagedClass<>(IDRP_CONFIG);

    private IdrpConfigClass(IdrpManager router) {
        this.router = router;
        neighbors = router.neighbors();
        declareDomain();
        declareMetrics();
        declareProtocol();
        new StartAndStop<Bis>(neighbors, (bis, named, generic) -> targets(named, generic))
                .addTo(type)
                .emits(SystemDefinitions.COMMUNICATIONS_ALARM, SystemDefinitions.COMMUNICATIONS_INFORMATION)
                .contains(new AdjacentBisClass(router).containment());
    }

    /** The whole tree of a node that has this router. */
    public static Tree tree(String nodeName, Discriminators discriminators, IdrpManager router) {
        return SystemObjects.tree(nodeName, discriminators, new IdrpConfigClass(router).type, router.bis());
    }

    private void declareDomain() {
        var internal = new NeighborSet(router, true);
        var external = new NeighborSet(router, false);
        type.get(IDRP_CONFIG_ID, bis -> Addresses.encode(bis.settings().net()))
                .replace(
                        LOCAL_RDI,
                        bis -> Addresses.encode(bis.settings().rdi()),
                        writer(Addresses::nsap, BisSettings.Builder::rdi))
                .replace(
                        RDC_CONFIG,
                        bis -> RouterValues.nesting(bis.settings().confederations()),
                        writer(RouterValues::readNesting, BisSettings.Builder::confederations))
                .replace(
                        LOCAL_SNPA,
                        bis -> RouterValues.snpas(bis.settings().localSnpas()),
                        writer(value -> value.members(Ber::asOctets), BisSettings.Builder::localSnpas))
                .replace(
                        INTERNAL_SYSTEMS,
                        bis -> RouterValues.systems(bis.settings().internalSystems()),
                        (transaction, bis, value) ->
                                router.local().replaceInternalSystems(transaction, RouterValues.readSystems(value)))
                .replace(
                        INTRA_IS,
                        bis -> Addresses.encode(bis.settings().intraIs()),
                        (transaction, bis, value) -> replaceIntraIs(transaction, value))
                .replace(INTERNAL_BIS, internal::read, internal)
                .replace(EXTERNAL_BIS_NEIGHBOR, external::read, external)
                .replace(
                        MULTI_EXIT,
                        bis -> Ber.bool(bis.settings().multiExit()),
                        writer(Ber::asBoolean, BisSettings.Builder::multiExit),
                        Ber.bool(false))
                .replace(
                        ROUTE_SERVER,
                        bis -> Ber.bool(bis.settings().routeServer()),
                        writer(Ber::asBoolean, BisSettings.Builder::routeServer),
                        Ber.bool(false));
    }

    private void declareMetrics() {
        metric(
                RD_TRANSIT_DELAY,
                DomainMetrics::transitDelay,
                (old, next) -> new DomainMetrics(
                        next.asInt(), old.residualError(), old.expense(), old.capacity(), old.priority()));
        metric(
                RD_LRE,
                DomainMetrics::residualError,
                (old, next) -> new DomainMetrics(
                        old.transitDelay(), next.asLong(), old.expense(), old.capacity(), old.priority()));
        metric(
                LOC_EXPENSE,
                DomainMetrics::expense,
                (old, next) -> new DomainMetrics(
                        old.transitDelay(), old.residualError(), next.asInt(), old.capacity(), old.priority()));
        metric(
                CAPACITY,
                DomainMetrics::capacity,
                (old, next) -> new DomainMetrics(
                        old.transitDelay(), old.residualError(), old.expense(), next.asInt(), old.priority()));
        metric(
                PRIORITY,
                DomainMetrics::priority,
                (old, next) -> new DomainMetrics(
                        old.transitDelay(), old.residualError(), old.expense(), old.capacity(), next.asInt()));
    }

    private void declareProtocol() {
        type.count(VERSION, bis -> Bis.VERSION)
                .get(
                        AUTHENTICATION_TYPE_CODE,
                        bis -> RouterValues.authentication(bis.settings().authenticationCode()))
                .get(RIB_ATTS_SET, bis -> RouterValues.ribAtts(bis.settings()))
                .count(MAX_PDU_LOCAL, bis -> bis.settings().maxPduSize())
                .count(OUTSTANDING_PDUS, bis -> bis.settings().outstandingPdus())
                .count(
                        HOLD_TIME,
                        bis -> RouterValues.seconds(bis.settings().timers().hold()))
                .count(
                        RETRANSMISSION_TIME,
                        bis -> RouterValues.seconds(bis.settings().timers().retransmission()))
                .count(
                        CLOSE_WAIT_DELAY_PERIOD,
                        bis -> RouterValues.seconds(bis.settings().timers().closeWait()))
                .count(
                        MAX_RIB_INTEGRITY_CHECK,
                        bis -> RouterValues.seconds(bis.settings().timers().integrityCheck()))
                .timer(MAX_RIB_INTEGRITY_TIMER, bis -> bis.integrityTimer().remaining())
                .timer(MAX_CPU_OVERLOAD_TIMER, bis -> bis.overloadTimer().elapsed())
                .timer(MIN_RD_ORIGINATION_TIMER, IdrpConfigClass::sinceOrigination);
    }

    @FunctionalInterface
    private interface MetricEdit {
        DomainMetrics apply(DomainMetrics old, Ber next) throws MalformedPdu;
    }

    private void metric(Attribute attribute, ToLongFunction<DomainMetrics> reader, MetricEdit edit) {
        type.replace(
                attribute,
                bis -> Ber.integer(reader.applyAsLong(bis.settings().metrics())),
                (transaction, bis, value) -> {
                    DomainMetrics next =
                            edit.apply(router.local().settings(transaction).metrics(), value);
                    router.local().changeMetrics(transaction, old -> next);
                },
                Ber.integer(reader.applyAsLong(DomainMetrics.DEFAULT)));
    }

    private <V> Property.Writer<Bis> writer(
            Ber.Decoder<V> decoder, BiFunction<BisSettings.Builder, V, BisSettings.Builder> with) {
        return (transaction, bis, value) -> {
            V decoded = decoder.decode(value);
            // Built here, so that what the record refuses counts against this attribute.
            BisSettings next = with.apply(router.local().settings(transaction).toBuilder(), decoded)
                    .build();
            router.local().change(transaction, old -> next.toBuilder());
        };
    }

    /** A set has no order, but packets go to the first router, so those that stay keep their places. */
    private void replaceIntraIs(Transaction transaction, Ber value) throws MalformedPdu, Refusal {
        Set<Nsap> wanted = new LinkedHashSet<>(value.members(Addresses::nsap));
        Stream<Nsap> staying =
                router.local().settings(transaction).intraIs().stream().filter(wanted::contains);
        List<Nsap> ordered = Stream.concat(staying, wanted.stream()).distinct().toList();
        router.local().change(transaction, settings -> settings.intraIs(ordered));
    }

    /** Without a remote NET, activate and deactivate are for every neighbour in service. */
    private List<Nsap> targets(Optional<Nsap> named, boolean generic) throws MalformedPdu {
        if (named.isEmpty() && generic) {
            return router.bis().adjacencies().rows().map(Adjacency::net).toList();
        }
        return List.of(named.filter(net -> neighbors.view().get(net) != null)
                .orElseThrow(() -> new MalformedPdu("the remote NET is missing, or is no neighbour's")));
    }

    /** The router paces each neighbour by itself, so this is the youngest of their timers. */
    private static Duration sinceOrigination(Bis bis) {
        return bis.adjacencies()
                .rows()
                .map(Adjacency::originationTimer)
                .filter(TimerReading::running)
                .map(TimerReading::elapsed)
                .min(Comparator.naturalOrder())
                .orElse(Duration.ZERO);
    }
}
