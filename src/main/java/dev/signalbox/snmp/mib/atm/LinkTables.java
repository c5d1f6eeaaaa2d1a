package dev.signalbox.snmp.mib.atm;

import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.RowStatus;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Table;
import java.util.ArrayList;
import java.util.List;

/** atmVplTable and atmVclTable of ATM-MIB (RFC 2515). They are read-only, since signalling makes their rows. */
final class LinkTables {
    private static final Oid MODULE = Oid.parse("1.3.6.1.2.1.37");
    private static final Syntax<Boolean> UP_OR_DOWN = Syntaxes.enumeration(List.of(true, false), up -> up ? 1 : 2);
    private static final Syntax<Integer> DESCRIPTOR_INDEX = Syntaxes.integer(0, Integer.MAX_VALUE);
    private static final Syntax<Integer> CAST_TYPE = Syntaxes.integer(1, 3);
    private static final int NO_DESCRIPTOR = 0;
    private static final int POINT_TO_POINT = 1;

    private LinkTables() {}

    /** @param terminates whether the links end their connections here, which gives them an administrative status */
    static void declare(Mibs mibs, VirtualLinks paths, VirtualLinks channels, boolean terminates) {
        mibs.module("ATM-MIB", MODULE);
        mibs.add(Table.of(
                "atmVplTable",
                MODULE.append(1, 6),
                AtmSyntaxes.PATH_INDEX,
                paths,
                columns("atmVpl", 2, 8, terminates)));
        mibs.add(Table.of(
                "atmVclTable",
                MODULE.append(1, 7),
                AtmSyntaxes.CHANNEL_INDEX,
                channels,
                columns("atmVcl", 3, 13, terminates)));
    }

    /** The two tables have the same two runs of columns, starting at different numbers. */
    private static List<Column<VirtualLinks.Link, ?>> columns(
            String prefix, int admin, int status, boolean terminates) {
        List<Column<VirtualLinks.Link, ?>> columns = new ArrayList<>(List.of(
                Column.readOnly(admin + 1, prefix + "OperStatus", UP_OR_DOWN, VirtualLinks.Link::up),
                Column.readOnly(admin + 2, prefix + "LastChange", Syntaxes.TIME_TICKS, VirtualLinks.Link::since),
                Column.readOnly(
                        admin + 3, prefix + "ReceiveTrafficDescrIndex", DESCRIPTOR_INDEX, link -> NO_DESCRIPTOR),
                Column.readOnly(
                        admin + 4, prefix + "TransmitTrafficDescrIndex", DESCRIPTOR_INDEX, link -> NO_DESCRIPTOR),
                Column.readOnly(status, prefix + "RowStatus", RowStatus.SYNTAX, link -> RowStatus.ACTIVE),
                Column.readOnly(status + 1, prefix + "CastType", CAST_TYPE, link -> POINT_TO_POINT),
                Column.readOnly(
                        status + 2,
                        prefix + "ConnKind",
                        AtmSyntaxes.fromOne(VirtualLinks.Kind.class),
                        VirtualLinks.Link::kind)));
        if (terminates) {
            columns.add(Column.readOnly(admin, prefix + "AdminStatus", UP_OR_DOWN, link -> true));
        }
        return columns;
    }
}
