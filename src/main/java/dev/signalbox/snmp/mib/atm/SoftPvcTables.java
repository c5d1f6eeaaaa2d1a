package dev.signalbox.snmp.mib.atm;

import dev.signalbox.atm.AtmSwitch;
import dev.signalbox.atm.model.Contract;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.settings.SwitchSettings;
import dev.signalbox.atm.status.Failure;
import dev.signalbox.atm.status.SoftPvcRunStatus;
import dev.signalbox.atm.status.SoftPvcStatus;
import dev.signalbox.config.atm.ContractKeys;
import dev.signalbox.config.atm.Key;
import dev.signalbox.config.atm.SoftPvcKeys;
import dev.signalbox.config.atm.Target;
import dev.signalbox.manage.atm.ManagedSwitch;
import dev.signalbox.manage.atm.Named;
import dev.signalbox.manage.atm.SoftPvcs;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Access;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Index;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Table;
import dev.signalbox.view.View;
import dev.signalbox.wire.Octets;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** sbAtmSoftPvcTable, where managers make soft PVCs and PVPs, and the two tables that show how each one fares. */
final class SoftPvcTables {
    private static final int MAX_DELAY_MICROS = 16_000_000;

    /** Latin-1 gives every octet a character of its own, in the same order. */
    private static final Index<String> NAME = new Index<>(
            in -> new String(in.impliedOctets(1, 64).toArray(), StandardCharsets.ISO_8859_1),
            (name, out) -> out.fixedOctets(Octets.copyOf(name.getBytes(StandardCharsets.ISO_8859_1))));

    private SoftPvcTables() {}

    static void declare(Mibs mibs, ManagedSwitch managed) {
        AtmSwitch engine = managed.engine();
        var columns = new RowColumns<>(managed.softPvcs());
        addEnds(columns, managed.softPvcs());
        addContract(columns);
        addOutcome(columns, engine.softPvcRuns());
        mibs.add(columns.table(
                "sbAtmSoftPvcTable", AtmMibs.OBJECTS.append(6), NAME, SoftPvcKeys::isName, 2, "sbAtmSoftPvcRowStatus"));
        mibs.add(members("sbAtmSoftVp", 7, AtmSyntaxes.PATH_INDEX, engine.softPvps()));
        mibs.add(members("sbAtmSoftVc", 8, AtmSyntaxes.CHANNEL_INDEX, engine.softPvcs()));
    }

    private static void addEnds(RowColumns<String> columns, SoftPvcs softPvcs) {
        columns.add(3, "sbAtmSoftPvcPort", AtmSyntaxes.INTERFACE_INDEX, SoftPvcKeys.PORT)
                .add(4, "sbAtmSoftPvcVpi", Syntaxes.integer(0, Endpoint.MAX_VPI), SoftPvcKeys.VPI)
                .add(5, "sbAtmSoftPvcVci", Syntaxes.integer(0, Endpoint.MAX_VCI), SoftPvcKeys.VCI)
                .add(6, "sbAtmSoftPvcCount", Syntaxes.integer(1, SwitchSettings.MOST_CALLS), SoftPvcKeys.COUNT)
                .add(7, "sbAtmSoftPvcTo", AtmSyntaxes.TEXT.map(Target.TYPE::parse, Target.TYPE::print), SoftPvcKeys.TO)
                .addReadOnly(
                        8,
                        "sbAtmSoftPvcToAddress",
                        AtmSyntaxes.ADDRESS,
                        pvc -> AtmSyntaxes.octetsOf(softPvcs.addressOf(pvc.row())))
                .addOrMinusOne(9, "sbAtmSoftPvcToVpi", Endpoint.MAX_VPI, SoftPvcKeys.TO_VPI)
                .addOrMinusOne(10, "sbAtmSoftPvcToVci", Endpoint.MAX_VCI, SoftPvcKeys.TO_VCI);
    }

    private static void addContract(RowColumns<String> columns) {
        columns.add(11, "sbAtmSoftPvcCategory", AtmSyntaxes.CATEGORY, ContractKeys.CATEGORY);
        addRate(columns, 12, "PeakRate", ContractKeys.PEAK);
        addRate(columns, 14, "SustainableRate", ContractKeys.SUSTAINABLE);
        addRate(columns, 16, "BurstSize", ContractKeys.BURST);
        addRate(columns, 18, "MinimumRate", ContractKeys.MINIMUM);
        addBound(columns, 20, "sbAtmSoftPvcMaxDelay", ContractKeys.MAX_DELAY);
        addBound(columns, 21, "sbAtmSoftPvcMaxDelayVariation", ContractKeys.MAX_DELAY_VARIATION);
    }

    private static void addRate(RowColumns<String> columns, int id, String name, ContractKeys.Rate rate) {
        columns.add(id, "sbAtmSoftPvc" + name, Syntaxes.integer(0, Contract.MAX_VALUE), rate.forward())
                .addOrMinusOne(id + 1, "sbAtmSoftPvcBack" + name, Contract.MAX_VALUE, rate.backward());
    }

    private static void addBound(RowColumns<String> columns, int id, String name, Key<Duration> key) {
        columns.add(
                id,
                name,
                Syntaxes.integer(-1, MAX_DELAY_MICROS),
                row -> row.find(key)
                        .map(bound -> (int) AtmSyntaxes.microseconds(bound))
                        .orElse(-1),
                (row, micros) -> row.with(key, micros == -1 ? null : AtmSyntaxes.microseconds(micros)));
    }

    private static void addOutcome(RowColumns<String> columns, View<String, SoftPvcRunStatus> runs) {
        Function<Named<String>, Optional<SoftPvcRunStatus>> run = pvc -> Optional.ofNullable(runs.get(pvc.name()));
        columns.addReadOnly(
                        22,
                        "sbAtmSoftPvcConnected",
                        Syntaxes.GAUGE32,
                        pvc -> run.apply(pvc)
                                .map(status -> (long) status.connected())
                                .orElse(0L))
                .addReadOnly(
                        23,
                        "sbAtmSoftPvcLastReason",
                        AtmSyntaxes.TEXT,
                        pvc -> run.apply(pvc)
                                .map(SoftPvcRunStatus::lastFailure)
                                .map(Failure::text)
                                .orElse(""));
    }

    private static Table<Endpoint, SoftPvcStatus> members(
            String prefix, int id, Index<Endpoint> index, View<Endpoint, SoftPvcStatus> members) {
        FailureColumns<SoftPvcStatus> why = FailureColumns.of(4, prefix, Access.READ_ONLY, SoftPvcStatus::lastFailure);
        return Table.of(
                prefix + "Table",
                AtmMibs.OBJECTS.append(id),
                index,
                members,
                why.after(List.of(
                        Column.readOnly(
                                1,
                                prefix + "Name",
                                AtmSyntaxes.TEXT,
                                pvc -> pvc.settings().name()),
                        Column.readOnly(
                                2,
                                prefix + "State",
                                AtmSyntaxes.fromOne(SoftPvcStatus.State.class),
                                SoftPvcStatus::state),
                        Column.readOnly(
                                3, prefix + "FailedAttempts", Syntaxes.GAUGE32, pvc -> (long) pvc.failedAttempts()))));
    }
}
