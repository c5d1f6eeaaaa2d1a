package dev.signalbox.snmp.mib.mobile;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.manage.mobile.MobileControl;
import dev.signalbox.mobile.CircuitKey;
import dev.signalbox.mobile.CircuitRow;
import dev.signalbox.mobile.sme.IsSme;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Index;
import dev.signalbox.snmp.table.Table;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** sbAtnCircuitTable. */
final class CircuitTable {
    static final Column<CircuitRow, Nsap> REMOTE_NET =
            Column.readOnly(4, "sbAtnCircuitRemoteNet", AtnSyntaxes.NET, CircuitRow::remoteNet);

    private static final Column<CircuitRow, Boolean> CLEAR = Column.readWrite(
            12, "sbAtnCircuitAction", Syntaxes.enumeration(List.of(false, true), clear -> clear ? 1 : 0), row -> false);
    private static final int IPV4_DTE = 6;
    private static final int IPV6_DTE = 18;

    private CircuitTable() {}

    static Table<CircuitKey, CircuitRow> of(Oid oid, IsSme sme, MobileControl control) {
        Index<CircuitKey> index = new Index<>(
                in -> new CircuitKey(in.integer(1, Integer.MAX_VALUE), in.octets(IPV4_DTE, IPV6_DTE)),
                (key, out) -> out.number(key.subnetwork()).octets(key.dte()));
        return Table.of("sbAtnCircuitTable", oid, index, sme.circuits(), columns())
                .editedBy((transaction, key, edit) -> {
                    if (edit.get(CLEAR, false)) {
                        control.clear(transaction, key);
                    }
                });
    }

    private static List<Column<CircuitRow, ?>> columns() {
        Syntax<CircuitRow.State> state = Syntaxes.enumeration(
                List.of(
                        CircuitRow.State.CALLING,
                        CircuitRow.State.OPEN,
                        CircuitRow.State.IDLE,
                        CircuitRow.State.REOPENING),
                CircuitTable::number);
        Syntax<Boolean> outgoing = Syntaxes.enumeration(List.of(true, false), ours -> ours ? 1 : 2);
        return List.of(
                Column.readOnly(2, "sbAtnCircuitState", state, CircuitTable::stateUnlessClosed),
                Column.readOnly(3, "sbAtnCircuitDirection", outgoing, CircuitRow::outgoing),
                REMOTE_NET,
                Column.readOnly(
                        5,
                        "sbAtnCircuitTraffic",
                        AtnSyntaxes.TRAFFIC,
                        row -> row.service().traffic()),
                Column.readOnly(
                        6,
                        "sbAtnCircuitAtscClass",
                        AtnSyntaxes.ATSC_CLASS,
                        row -> Optional.ofNullable(row.service().atscClass())),
                Column.readOnly(7, "sbAtnCircuitCreationTime", Syntaxes.TIME_TICKS, CircuitRow::createdAt),
                Column.readOnly(8, "sbAtnCircuitHoldingTimeLeft", AtnSyntaxes.SECONDS, CircuitRow::holdingTimeLeft),
                Column.readOnly(9, "sbAtnCircuitLifetimeLeft", AtnSyntaxes.SECONDS, CircuitRow::lifetimeLeft),
                Column.readOnly(10, "sbAtnCircuitPdusIn", Syntaxes.COUNTER32, CircuitRow::dataIn),
                Column.readOnly(11, "sbAtnCircuitPdusOut", Syntaxes.COUNTER32, CircuitRow::dataOut),
                CLEAR);
    }

    /** A reader can meet a circuit in the instant between its closing and its removal. */
    private static CircuitRow.@Nullable State stateUnlessClosed(CircuitRow row) {
        CircuitRow.State state = row.state();
        return state == CircuitRow.State.CLOSED ? null : state;
    }

    private static int number(CircuitRow.State state) {
        return switch (state) {
            case CALLING -> 1;
            case OPEN -> 2;
            case IDLE -> 3;
            case REOPENING -> 4;
            case CLOSED -> throw new IllegalArgumentException("a closed circuit has no row");
        };
    }
}
