package dev.signalbox.snmp.mib.atm;

import dev.signalbox.atm.AtmSwitch;
import dev.signalbox.atm.EndSystem;
import dev.signalbox.atm.model.ConnectionKind;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.model.HardService;
import dev.signalbox.atm.model.NodeRole;
import dev.signalbox.atm.model.ReroutingState;
import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.atm.settings.Filter;
import dev.signalbox.atm.status.CallStatus;
import dev.signalbox.config.atm.FilterKeys;
import dev.signalbox.manage.atm.Filters;
import dev.signalbox.manage.atm.ManagedSwitch;
import dev.signalbox.snmp.smi.ErrorStatus;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Index;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Scalar;
import dev.signalbox.snmp.table.Table;
import dev.signalbox.view.View;
import dev.signalbox.wire.Octets;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** ATM-REROUTING-MIB (af-cs-0173 annex C): all of it at a switch, and the end-system groups at an end system. */
final class ReroutingMib {
    private enum Version {
        UNSUPPORTED,
        VERSION_1_POINT_0
    }

    private static final Oid MODULE = Oid.parse("1.3.6.1.4.1.353.5.9.3.1");
    private static final Oid OBJECTS = MODULE.append(1);
    private static final Syntax<Integer> INCARNATION = Syntaxes.integer(0, 65_535);

    private ReroutingMib() {}

    static void declareSwitch(Mibs mibs, ManagedSwitch managed) {
        AtmSwitch engine = managed.engine();
        declareVersion(mibs, () -> engine.settings().rerouting().hasFeature());
        mibs.add(Scalar.readOnly(
                "reroutingCapabilitiesSupported",
                OBJECTS.append(1, 2),
                AtmSyntaxes.CAPABILITIES,
                () -> engine.settings().rerouting().capabilities()));
        mibs.add(Scalar.readWrite(
                "reroutingHardReroutingTime",
                OBJECTS.append(1, 3),
                AtmSyntaxes.MILLISECONDS,
                managed.hardReroutingTime()::get,
                managed.hardReroutingTime()::set));
        declareFilters(
                mibs,
                new RowColumns<>(managed.filters())
                        .add(
                                10,
                                "reroutingFilterNetworkServicesAvailable",
                                AtmSyntaxes.CAPABILITIES,
                                FilterKeys.AVAILABLE)
                        .add(
                                12,
                                "reroutingFilterSoftReroutingServiceRequest",
                                AtmSyntaxes.SOFT_SERVICE,
                                FilterKeys.SOFT));
        declareCalls(mibs, engine.paths(), engine.channels(), ReroutingMib::switchColumns);
    }

    static void declareEndSystem(Mibs mibs, EndSystem engine, Filters filters, BooleanSupplier hasFeature) {
        declareVersion(mibs, hasFeature);
        declareFilters(mibs, new RowColumns<>(filters));
        declareCalls(mibs, engine.paths(), engine.channels(), prefix -> List.of(hard(prefix), soft(prefix)));
    }

    private static void declareVersion(Mibs mibs, BooleanSupplier hasFeature) {
        mibs.module("ATM-REROUTING-MIB", MODULE);
        mibs.add(Scalar.readOnly(
                "reroutingVersion",
                OBJECTS.append(1, 1),
                AtmSyntaxes.fromOne(Version.class),
                () -> hasFeature.getAsBoolean() ? Version.VERSION_1_POINT_0 : Version.UNSUPPORTED));
    }

    /** Adds the columns that switches and end systems share. */
    private static void declareFilters(Mibs mibs, RowColumns<Integer> columns) {
        Syntax<Octets> prefix =
                AtmSyntaxes.ADDRESS.accepting(FilterKeys.CALLED.prefix()::allows, ErrorStatus.WRONG_LENGTH);
        Syntax<Integer> length = Syntaxes.integer(1, 160);
        columns.add(2, "reroutingFilterIfDirection", AtmSyntaxes.fromZero(Filter.Direction.class), FilterKeys.DIRECTION)
                .add(3, "reroutingFilterInterface", AtmSyntaxes.INTERFACE_INDEX, FilterKeys.INTERFACE)
                .add(4, "reroutingFilterConnKind", AtmSyntaxes.bits(ConnectionKind.class), FilterKeys.KINDS)
                .add(
                        5,
                        "reroutingFilterServiceCategory",
                        AtmSyntaxes.bits(ServiceCategory.class),
                        FilterKeys.CATEGORIES)
                .add(6, "reroutingFilterCallingPartyPrefix", prefix, FilterKeys.CALLING.prefix())
                .add(7, "reroutingFilterCallingPartyLength", length, FilterKeys.CALLING.length())
                .add(8, "reroutingFilterCalledPartyPrefix", prefix, FilterKeys.CALLED.prefix())
                .add(9, "reroutingFilterCalledPartyLength", length, FilterKeys.CALLED.length())
                .add(11, "reroutingFilterHardReroutingServiceRequest", AtmSyntaxes.HARD_SERVICE, FilterKeys.HARD);
        mibs.add(columns.table(
                "reroutingFilterTable",
                OBJECTS.append(2),
                Index.integer(1, 65_535),
                index -> true,
                13,
                "reroutingFilterRowStatus"));
    }

    private static void declareCalls(
            Mibs mibs,
            View<Endpoint, CallStatus> paths,
            View<Endpoint, CallStatus> channels,
            Function<String, List<Column<CallStatus, ?>>> columns) {
        mibs.add(Table.of(
                "reroutingVpTable", OBJECTS.append(3), AtmSyntaxes.PATH_INDEX, paths, columns.apply("reroutingVp")));
        mibs.add(Table.of(
                "reroutingVcTable",
                OBJECTS.append(4),
                AtmSyntaxes.CHANNEL_INDEX,
                channels,
                columns.apply("reroutingVc")));
    }

    private static List<Column<CallStatus, ?>> switchColumns(String prefix) {
        return List.of(
                Column.readOnly(1, prefix + "NodeRole", AtmSyntaxes.fromOne(NodeRole.class), CallStatus::role),
                Column.readOnly(
                        2,
                        prefix + "RemoteNodeAddress",
                        AtmSyntaxes.ADDRESS,
                        call -> AtmSyntaxes.octetsOf(call.remoteNode())),
                hard(prefix),
                soft(prefix),
                Column.readOnly(
                        5,
                        prefix + "ReroutingState",
                        AtmSyntaxes.fromOne(ReroutingState.Phase.class),
                        call -> call.state().phase()),
                Column.readOnly(
                        6, prefix + "ReroutingOperationSuccessCounter", Syntaxes.COUNTER32, CallStatus::successes),
                Column.readOnly(
                        7, prefix + "ReroutingOperationFailuresCounter", Syntaxes.COUNTER32, CallStatus::failures),
                Column.readOnly(
                        8,
                        prefix + "LocalIncarnationNumber",
                        INCARNATION,
                        call -> call.hasLocalIncarnation() ? call.localIncarnation() : null),
                Column.readOnly(
                        9,
                        prefix + "RemoteIncarnationNumber",
                        INCARNATION,
                        call -> call.hasRemoteIncarnation() ? call.remoteIncarnation() : null),
                Column.readOnly(
                        10,
                        prefix + "ExtendedReroutingState",
                        AtmSyntaxes.fromOne(ReroutingState.class),
                        CallStatus::state));
    }

    private static Column<CallStatus, HardService> hard(String prefix) {
        return Column.readOnly(3, prefix + "HardReroutingServiceActivated", AtmSyntaxes.HARD_SERVICE, CallStatus::hard);
    }

    private static Column<CallStatus, SoftService> soft(String prefix) {
        return Column.readOnly(4, prefix + "SoftReroutingServiceActivated", AtmSyntaxes.SOFT_SERVICE, CallStatus::soft);
    }
}
