package dev.signalbox.snmp.mib.atm;

import dev.signalbox.atm.model.InterfaceKind;
import dev.signalbox.atm.settings.SwitchSettings;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.atm.status.InterfaceStatus;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import dev.signalbox.manage.atm.ManagedSwitch;
import dev.signalbox.snmp.smi.ErrorStatus;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Carried;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Edit;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Table;
import dev.signalbox.wire.Octets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** sbAtmIfTable. */
final class InterfaceTable {
    private enum Action {
        NONE,
        RESTART,
        AUDIT
    }

    private static final Column<InterfaceStatus, Long> CONNECTIONS =
            Column.readOnly(7, "sbAtmIfConnections", Syntaxes.GAUGE32, row -> (long) row.connections());
    private static final Column<InterfaceStatus, Boolean> DRAIN =
            Column.readWrite(12, "sbAtmIfDrain", Syntaxes.TRUTH_VALUE, InterfaceStatus::isDraining);
    private static final Column<InterfaceStatus, Action> ACTION =
            Column.readWrite(13, "sbAtmIfAction", AtmSyntaxes.fromZero(Action.class), row -> Action.NONE);

    private final ManagedSwitch managed;
    private final Table<Integer, InterfaceStatus> table;

    InterfaceTable(Mibs mibs, ManagedSwitch managed) {
        this.managed = managed;
        table = mibs.add(Table.of(
                        "sbAtmIfTable",
                        AtmMibs.OBJECTS.append(3),
                        AtmSyntaxes.IF_INDEX,
                        managed.engine().interfaces(),
                        columns())
                .editedBy(this::edit));
    }

    /** sbAtmIfConnections in a notification about an interface. */
    <E> Carried<E> connectionsOf(Function<E, Integer> ifIndex) {
        return table.carried(CONNECTIONS, ifIndex, event -> {
            InterfaceStatus row = managed.engine().interfaces().get(ifIndex.apply(event));
            return row == null ? 0L : row.connections();
        });
    }

    private List<Column<InterfaceStatus, ?>> columns() {
        return List.of(
                Column.readOnly(1, "sbAtmIfKind", AtmSyntaxes.fromOne(InterfaceKind.class), InterfaceStatus::kind),
                Column.readOnly(2, "sbAtmIfInterDomain", Syntaxes.TRUTH_VALUE, InterfaceStatus::isInterDomain),
                Column.readOnly(
                        3,
                        "sbAtmIfFarEnd",
                        AtmSyntaxes.TEXT,
                        row -> link(row)
                                .map(link -> link.endAwayFrom(settings().name()).toString())
                                .orElse("")),
                Column.readOnly(
                        4,
                        "sbAtmIfWeight",
                        Syntaxes.GAUGE32,
                        row -> link(row).map(link -> (long) link.weight()).orElse(0L)),
                Column.readOnly(
                        5,
                        "sbAtmIfAddress",
                        AtmSyntaxes.ADDRESS,
                        row -> row.kind() == InterfaceKind.PNNI
                                ? Octets.EMPTY
                                : settings().self().portAddress(row.ifIndex()).octets()),
                Column.readOnly(6, "sbAtmIfSignallingUp", Syntaxes.TRUTH_VALUE, InterfaceStatus::isSignallingUp),
                CONNECTIONS,
                Column.readOnly(8, "sbAtmIfCapacity", Syntaxes.GAUGE32, InterfaceStatus::capacity),
                Column.readOnly(9, "sbAtmIfReservedIn", Syntaxes.GAUGE32, InterfaceStatus::reservedIn),
                Column.readOnly(10, "sbAtmIfReservedOut", Syntaxes.GAUGE32, InterfaceStatus::reservedOut),
                Column.readOnly(11, "sbAtmIfProtocolErrors", Syntaxes.COUNTER32, InterfaceStatus::protocolErrors),
                DRAIN,
                ACTION);
    }

    private void edit(Transaction transaction, int ifIndex, Edit<InterfaceStatus> edit) throws Refusal {
        try {
            if (edit.sets(DRAIN)) {
                managed.drains().set(transaction, ifIndex, edit.get(DRAIN, false));
            }
        } catch (Refusal refusal) {
            throw edit.error(DRAIN, ErrorStatus.INCONSISTENT_VALUE, refusal.getMessage());
        }
        try {
            switch (edit.get(ACTION, Action.NONE)) {
                case NONE -> {}
                case RESTART -> managed.restart(transaction, edit.existing());
                case AUDIT -> managed.audit(transaction, edit.existing());
            }
        } catch (Refusal refusal) {
            throw edit.error(ACTION, ErrorStatus.INCONSISTENT_VALUE, refusal.getMessage());
        }
    }

    private SwitchSettings settings() {
        return managed.engine().settings();
    }

    private Optional<Topology.Link> link(InterfaceStatus row) {
        var end = new Topology.End(settings().name(), row.ifIndex());
        return settings().topology().links().stream()
                .filter(link -> link.a().equals(end) || link.b().equals(end))
                .findFirst();
    }
}
