package dev.signalbox.snmp.mib.atm;

import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.model.Weights;
import dev.signalbox.atm.status.CallStatus;
import dev.signalbox.atm.status.ClearedCall;
import dev.signalbox.atm.status.Route;
import dev.signalbox.manage.atm.ManagedSwitch;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Access;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Index;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Table;
import dev.signalbox.view.View;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/** sbAtmVpTable and sbAtmVcTable, which add to the standard's call tables, and sbAtmClearedTable. */
final class CallTables {
    private enum Trigger {
        NONE,
        SOFT_REROUTE
    }

    private static final Syntax<Trigger> TRIGGER = AtmSyntaxes.fromZero(Trigger.class);

    private CallTables() {}

    static void declare(Mibs mibs, ManagedSwitch managed) {
        mibs.add(calls("sbAtmVp", 4, AtmSyntaxes.PATH_INDEX, managed.engine().paths(), managed));
        mibs.add(calls("sbAtmVc", 5, AtmSyntaxes.CHANNEL_INDEX, managed.engine().channels(), managed));
        mibs.add(cleared(managed.engine().clearedCalls()));
    }

    private static Table<Endpoint, CallStatus> calls(
            String prefix, int id, Index<Endpoint> index, View<Endpoint, CallStatus> calls, ManagedSwitch managed) {
        Column<CallStatus, Trigger> trigger = Column.readWrite(1, prefix + "Reroute", TRIGGER, call -> Trigger.NONE);
        List<Column<CallStatus, ?>> columns = List.of(
                trigger,
                Column.readOnly(2, prefix + "Category", AtmSyntaxes.CATEGORY, CallStatus::category),
                Column.readOnly(3, prefix + "Path", AtmSyntaxes.PATH, onRoute(Route::toString, "")),
                Column.readOnly(
                        4,
                        prefix + "Links",
                        AtmSyntaxes.PATH,
                        onRoute(route -> String.join(" ", route.linkNames()), "")),
                Column.readOnly(5, prefix + "Cost", Syntaxes.GAUGE32, onRoute(Route::cost, 0L)),
                Column.readOnly(6, prefix + "Delay", AtmSyntaxes.MICROSECONDS, onRoute(Route::delay, Duration.ZERO)),
                Column.readOnly(
                        7,
                        prefix + "DelayVariation",
                        AtmSyntaxes.MICROSECONDS,
                        onRoute(Route::delayVariation, Duration.ZERO)),
                Column.readOnly(8, prefix + "ForwardWeight", Syntaxes.GAUGE32, signalled(Weights::forward)),
                Column.readOnly(9, prefix + "BackwardWeight", Syntaxes.GAUGE32, signalled(Weights::backward)));
        return Table.of(prefix + "Table", AtmMibs.OBJECTS.append(id), index, calls, columns)
                .editedBy((transaction, key, edit) -> {
                    if (edit.get(trigger) == Trigger.SOFT_REROUTE) {
                        managed.softReroute(transaction, edit.existing());
                    }
                });
    }

    private static Table<Long, ClearedCall> cleared(View<Long, ClearedCall> calls) {
        FailureColumns<ClearedCall> why = FailureColumns.of(6, "sbAtmCleared", Access.READ_ONLY, ClearedCall::failure);
        return Table.of(
                "sbAtmClearedTable",
                AtmMibs.OBJECTS.append(9),
                new Index<>(in -> in.unsigned(1, Syntaxes.MAX_UNSIGNED32), (number, out) -> out.number(number)),
                calls,
                why.after(List.of(
                        Column.readOnly(
                                2, "sbAtmClearedTime", Syntaxes.TIME_TICKS, call -> Duration.ofNanos(call.nanos())),
                        Column.readOnly(
                                3,
                                "sbAtmClearedIfIndex",
                                AtmSyntaxes.INTERFACE_INDEX,
                                call -> call.endpoint().ifIndex()),
                        Column.readOnly(
                                4,
                                "sbAtmClearedVpi",
                                Syntaxes.integer(0, Endpoint.MAX_VPI),
                                call -> call.endpoint().vpi()),
                        Column.readOnly(
                                5,
                                "sbAtmClearedVci",
                                Syntaxes.integer(0, Endpoint.MAX_VCI),
                                call -> call.endpoint().vci()))));
    }

    private static <T> Column.Getter<CallStatus, T> onRoute(Function<Route, T> value, T withoutRoute) {
        return call -> {
            Route route = call.route();
            return route == null ? withoutRoute : value.apply(route);
        };
    }

    private static Column.Getter<CallStatus, Long> signalled(Function<Weights, Long> value) {
        return call -> {
            Weights weights = call.weights();
            return weights == null ? 0L : value.apply(weights);
        };
    }
}
