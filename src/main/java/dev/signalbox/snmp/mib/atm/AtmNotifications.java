package dev.signalbox.snmp.mib.atm;

import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.status.AtmEvent;
import dev.signalbox.atm.status.AtmEvent.DrainIncomplete;
import dev.signalbox.atm.status.AtmEvent.RerouteFailed;
import dev.signalbox.atm.status.AtmEvent.Rerouted;
import dev.signalbox.atm.status.AtmEvent.RestartUnanswered;
import dev.signalbox.atm.status.AtmEvent.SoftPvcDown;
import dev.signalbox.atm.status.AtmEvent.SoftPvcRestored;
import dev.signalbox.atm.status.AtmEvent.Summary;
import dev.signalbox.atm.status.Failure;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Access;
import dev.signalbox.snmp.table.Carried;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Scalar;
import dev.signalbox.snmp.table.Table;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Turns a switch's events into the notifications of SIGNALBOX-ATM-MIB. */
final class AtmNotifications implements Consumer<AtmEvent> {
    private static final Column<AtmEvent, AtmEvent.Kind> KIND =
            column(1, "sbAtmEventKind", AtmSyntaxes.fromOne(AtmEvent.Kind.class));
    private static final Column<AtmEvent, String> PATH = column(2, "sbAtmEventPath", AtmSyntaxes.PATH);
    private static final Column<AtmEvent, Long> COST = column(3, "sbAtmEventCost", Syntaxes.GAUGE32);
    private static final Column<AtmEvent, Duration> TIME = column(4, "sbAtmEventTime", AtmSyntaxes.MICROSECONDS);
    private static final Column<AtmEvent, String> NAME = column(5, "sbAtmEventSoftPvcName", AtmSyntaxes.TEXT);
    private static final FailureColumns<AtmEvent> WHY =
            FailureColumns.of(6, "sbAtmEvent", Access.FOR_NOTIFY, event -> null);

    /** It has no rows. It is there so that each varbind's instance names the call. */
    private static final Table<Endpoint, AtmEvent> EVENTS = Table.of(
            "sbAtmEventTable",
            AtmMibs.OBJECTS.append(10),
            AtmSyntaxes.CHANNEL_INDEX,
            AtmMibs.noRows(),
            WHY.after(List.of(KIND, PATH, COST, TIME, NAME)));

    private final Mibs mibs;
    private final Map<Class<?>, Consumer<AtmEvent>> senders = new HashMap<>();

    AtmNotifications(Mibs mibs, InterfaceTable interfaces) {
        this.mibs = mibs;
        mibs.add(EVENTS);
        declare(
                1,
                "sbAtmRerouted",
                Rerouted.class,
                List.of(
                        EVENTS.carried(KIND, Rerouted::endpoint, Rerouted::kind),
                        EVENTS.carried(
                                PATH, Rerouted::endpoint, event -> event.route().toString()),
                        EVENTS.carried(
                                COST, Rerouted::endpoint, event -> event.route().cost()),
                        EVENTS.carried(TIME, Rerouted::endpoint, Rerouted::took)));
        declare(
                2,
                "sbAtmRerouteFailed",
                RerouteFailed.class,
                withFailure(KIND, RerouteFailed::kind, RerouteFailed::endpoint, RerouteFailed::failure));
        declare(
                3,
                "sbAtmSoftPvcDown",
                SoftPvcDown.class,
                withFailure(NAME, SoftPvcDown::name, SoftPvcDown::endpoint, SoftPvcDown::failure));
        declare(
                4,
                "sbAtmSoftPvcRestored",
                SoftPvcRestored.class,
                List.of(EVENTS.carried(NAME, SoftPvcRestored::endpoint, SoftPvcRestored::name)));
        declare(
                5,
                "sbAtmSummary",
                Summary.class,
                List.of(
                        tally(1, "sbAtmSummaryHardReroutes", Summary::hardRerouted),
                        tally(2, "sbAtmSummarySoftReroutes", Summary::softRerouted),
                        tally(3, "sbAtmSummaryHardFailures", Summary::hardFailed),
                        tally(4, "sbAtmSummarySoftFailures", Summary::softFailed),
                        tally(5, "sbAtmSummarySoftPvcsDown", Summary::softPvcsDown),
                        tally(6, "sbAtmSummarySoftPvcsRestored", Summary::softPvcsRestored),
                        summaryObject(7, "sbAtmSummaryTime", AtmSyntaxes.MILLISECONDS)
                                .carried(Summary::took)));
        declare(
                6,
                "sbAtmRestartUnanswered",
                RestartUnanswered.class,
                List.of(interfaces.connectionsOf(RestartUnanswered::ifIndex)));
        declare(
                7,
                "sbAtmDrainIncomplete",
                DrainIncomplete.class,
                List.of(interfaces.connectionsOf(DrainIncomplete::ifIndex)));
    }

    @Override
    public void accept(AtmEvent event) {
        Objects.requireNonNull(senders.get(event.getClass())).accept(event);
    }

    private <E extends AtmEvent> void declare(int id, String name, Class<E> type, List<Carried<E>> objects) {
        Consumer<E> sender = mibs.notification(name, AtmMibs.MODULE.append(0, id), objects);
        senders.put(type, event -> sender.accept(type.cast(event)));
    }

    private Carried<Summary> tally(int id, String name, ToIntFunction<Summary> count) {
        return summaryObject(id, name, Syntaxes.GAUGE32).carried(summary -> (long) count.applyAsInt(summary));
    }

    private <T> Scalar<T> summaryObject(int id, String name, Syntax<T> syntax) {
        return mibs.add(Scalar.forNotify(name, AtmMibs.OBJECTS.append(11, id), syntax));
    }

    private static <E, T> List<Carried<E>> withFailure(
            Column<AtmEvent, T> first, Function<E, T> value, Function<E, Endpoint> call, Function<E, Failure> failure) {
        return List.of(
                EVENTS.carried(first, call, value),
                EVENTS.carried(WHY.cause(), call, failure.andThen(Failure::cause)),
                EVENTS.carried(WHY.reroutingCause(), call, failure.andThen(Failure::reroutingCause)),
                EVENTS.carried(WHY.reason(), call, failure.andThen(Failure::text)));
    }

    private static <T> Column<AtmEvent, T> column(int id, String name, Syntax<T> syntax) {
        return new Column<>(id, name, syntax, Access.FOR_NOTIFY, event -> null);
    }
}
