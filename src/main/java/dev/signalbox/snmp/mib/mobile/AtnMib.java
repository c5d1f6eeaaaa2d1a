package dev.signalbox.snmp.mib.mobile;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.SubnetworkType;
import dev.signalbox.idrp.settings.Subnetwork;
import dev.signalbox.manage.mobile.MobileControl;
import dev.signalbox.mobile.AircraftRow;
import dev.signalbox.mobile.Capacity;
import dev.signalbox.mobile.CircuitKey;
import dev.signalbox.mobile.CircuitRow;
import dev.signalbox.mobile.Initiator;
import dev.signalbox.mobile.LeaveCause;
import dev.signalbox.mobile.MobileEvent;
import dev.signalbox.mobile.SubnetworkRow;
import dev.signalbox.mobile.SubnetworkRow.Count;
import dev.signalbox.mobile.sme.IsSme;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Index;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Scalar;
import dev.signalbox.snmp.table.Table;
import dev.signalbox.view.Broadcast;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Declares SIGNALBOX-ATN-MIB. */
public final class AtnMib {
    private static final Oid ROOT = Oid.parse("1.3.6.1.4.1.32473.4");
    private static final Oid OBJECTS = ROOT.append(1);

    private AtnMib() {}

    public static void declare(Mibs mibs, IsSme sme, MobileControl control, Broadcast<MobileEvent> events) {
        mibs.module("SIGNALBOX-ATN-MIB", ROOT);
        declareGeneral(mibs, sme, control);
        mibs.add(Table.of(
                "sbAtnSubnetworkTable",
                OBJECTS.append(2),
                Index.integer(1, Integer.MAX_VALUE),
                sme.subnetworks(),
                subnetworkColumns()));
        Table<CircuitKey, CircuitRow> circuits = mibs.add(CircuitTable.of(OBJECTS.append(3), sme, control));
        mibs.add(Table.of(
                "sbAtnAircraftTable",
                OBJECTS.append(4),
                Index.octets(1, Nsap.MAX_OCTETS).map(Nsap::new, Nsap::octets),
                sme.aircraft(),
                aircraftColumns()));
        declareNotifications(mibs, circuits, events);
    }

    private static void declareGeneral(Mibs mibs, IsSme sme, MobileControl control) {
        Oid general = OBJECTS.append(1);
        mibs.add(Scalar.readWrite(
                "sbAtnMaxAircraft",
                general.append(1),
                Syntaxes.unsigned(1, Capacity.MOST_AIRCRAFT).map(Long::intValue, Integer::longValue),
                control.maxAircraft()::get,
                control.maxAircraft()::set));
        mibs.add(Scalar.readWrite(
                "sbAtnRetentionTime",
                general.append(2),
                Syntaxes.unsigned(Capacity.SHORTEST_RETENTION.toSeconds(), Capacity.LONGEST_RETENTION.toSeconds())
                        .map(Duration::ofSeconds, Duration::toSeconds),
                control.retention()::get,
                control.retention()::set));
        mibs.add(Scalar.readOnly("sbAtnInContact", general.append(3), AtnSyntaxes.GAUGE, sme::inContact));
        mibs.add(Scalar.readOnly("sbAtnRetained", general.append(4), AtnSyntaxes.GAUGE, sme::retained));
    }

    private static List<Column<SubnetworkRow, ?>> subnetworkColumns() {
        Syntax<Initiator> initiator = Syntaxes.enumeration(Initiator.class, end -> switch (end) {
            case AIR -> 1;
            case GROUND -> 2;
            case EITHER -> 3;
        });
        return List.of(
                Column.readOnly(
                        1,
                        "sbAtnSubnetworkName",
                        Syntaxes.displayString(1, 64),
                        row -> row.settings().name()),
                Column.readOnly(
                        2,
                        "sbAtnSubnetworkType",
                        AtnSyntaxes.TYPE,
                        row -> Optional.ofNullable(service(row).type())),
                Column.readOnly(
                        3,
                        "sbAtnSubnetworkInitiator",
                        initiator,
                        row -> row.settings().initiator()),
                Column.readOnly(
                        4,
                        "sbAtnSubnetworkTraffic",
                        AtnSyntaxes.TRAFFIC,
                        row -> service(row).traffic()),
                Column.readOnly(
                        5,
                        "sbAtnSubnetworkAtscClass",
                        AtnSyntaxes.ATSC_CLASS,
                        row -> Optional.ofNullable(service(row).atscClass())),
                Column.readOnly(6, "sbAtnSubnetworkCircuits", AtnSyntaxes.GAUGE, SubnetworkRow::circuitCount),
                counter(7, "sbAtnSubnetworkJoinEvents", Count.JOIN_EVENTS),
                counter(8, "sbAtnSubnetworkLeaveEvents", Count.LEAVE_EVENTS),
                counter(9, "sbAtnSubnetworkIgnoredEvents", Count.IGNORED_EVENTS),
                counter(10, "sbAtnSubnetworkMalformedEvents", Count.MALFORMED_EVENTS),
                counter(11, "sbAtnSubnetworkMalformedIshs", Count.MALFORMED_ISHS),
                counter(12, "sbAtnSubnetworkStrayPdus", Count.STRAY_PDUS),
                counter(13, "sbAtnSubnetworkCallsMade", Count.CALLS_MADE),
                counter(14, "sbAtnSubnetworkCallsFailed", Count.CALLS_FAILED),
                counter(15, "sbAtnSubnetworkPolicyRefusals", Count.REFUSED_BY_POLICY),
                counter(16, "sbAtnSubnetworkLimitRefusals", Count.REFUSED_FOR_ROOM),
                counter(17, "sbAtnSubnetworkJoins", Count.JOINS),
                counter(18, "sbAtnSubnetworkLeaves", Count.LEAVES));
    }

    private static Subnetwork service(SubnetworkRow row) {
        return row.settings().service();
    }

    private static Column<SubnetworkRow, Long> counter(int id, String name, Count count) {
        return Column.readOnly(id, name, Syntaxes.COUNTER32, row -> row.count(count));
    }

    private static List<Column<AircraftRow, ?>> aircraftColumns() {
        Syntax<Boolean> retained = Syntaxes.enumeration(List.of(false, true), gone -> gone ? 2 : 1);
        Syntax<Set<SubnetworkType>> types = Syntaxes.bits(SubnetworkType.class, type -> type.code() - 1);
        return List.of(
                Column.readOnly(
                        2,
                        "sbAtnAircraftAddress",
                        Syntaxes.octets(3, 3),
                        row -> row.id().address()),
                Column.readOnly(
                        3,
                        "sbAtnAircraftOperator",
                        Syntaxes.displayString(3, 6),
                        row -> row.id().operator()),
                Column.readOnly(4, "sbAtnAircraftUsesIdrp", Syntaxes.TRUTH_VALUE, AircraftRow::usesIdrp),
                Column.readOnly(
                        5, "sbAtnAircraftState", retained, row -> row.links().isEmpty()),
                Column.readOnly(
                        6,
                        "sbAtnAircraftLinks",
                        AtnSyntaxes.GAUGE,
                        row -> row.links().size()),
                Column.readOnly(7, "sbAtnAircraftSubnetworks", types, AircraftRow::subnetworkTypes),
                Column.readOnly(8, "sbAtnAircraftLastChange", Syntaxes.TIME_TICKS, AircraftRow::lastChange),
                Column.readOnly(9, "sbAtnAircraftRetentionLeft", AtnSyntaxes.SECONDS, AircraftRow::retentionLeft));
    }

    private static void declareNotifications(
            Mibs mibs, Table<CircuitKey, CircuitRow> circuits, Broadcast<MobileEvent> events) {
        Syntax<LeaveCause> causes = Syntaxes.enumeration(LeaveCause.class, cause -> switch (cause) {
            case LEAVE_EVENT -> 1;
            case CLEARED -> 2;
            case WATCHDOG -> 3;
            case HOLDING_TIME -> 4;
            case LIFETIME -> 5;
            case NOT_REOPENED -> 6;
            case LOCAL -> 7;
            case REPLACED -> 8;
        });
        Scalar<Integer> links = mibs.add(Scalar.forNotify("sbAtnEventLinks", OBJECTS.append(5, 1), AtnSyntaxes.GAUGE));
        Scalar<LeaveCause> cause = mibs.add(Scalar.forNotify("sbAtnEventCause", OBJECTS.append(5, 2), causes));
        Consumer<MobileEvent> join = mibs.notification(
                "sbAtnJoin",
                ROOT.append(0, 1),
                List.of(
                        circuits.carried(CircuitTable.REMOTE_NET, MobileEvent::circuit, MobileEvent::net),
                        links.carried(MobileEvent::links)));
        Consumer<MobileEvent.Left> leave = mibs.notification(
                "sbAtnLeave",
                ROOT.append(0, 2),
                List.of(
                        circuits.carried(CircuitTable.REMOTE_NET, MobileEvent::circuit, MobileEvent::net),
                        links.carried(MobileEvent::links),
                        cause.carried(MobileEvent.Left::cause)));
        events.subscribe(event -> {
            if (event instanceof MobileEvent.Left left) {
                leave.accept(left);
            } else {
                join.accept(event);
            }
        });
    }
}
