package dev.signalbox.snmp.mib.standard;

import static dev.signalbox.snmp.smi.Syntaxes.COUNTER32;
import static dev.signalbox.snmp.smi.Syntaxes.COUNTER64;
import static dev.signalbox.snmp.smi.Syntaxes.GAUGE32;
import static dev.signalbox.snmp.smi.Syntaxes.TIME_TICKS;
import static dev.signalbox.snmp.smi.Syntaxes.TRUTH_VALUE;
import static dev.signalbox.snmp.table.Column.readOnly;

import dev.signalbox.manage.Interface;
import dev.signalbox.manage.Interfaces;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Carried;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Edit;
import dev.signalbox.snmp.table.Index;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Scalar;
import dev.signalbox.snmp.table.Table;
import dev.signalbox.view.View;
import java.util.List;
import java.util.function.Consumer;

/** IF-MIB (RFC 2863) over the node's links and ports. */
public final class IfMib {
    private static final Oid MODULE = Oid.parse("1.3.6.1.2.1.31");
    private static final Oid INTERFACES = Oid.parse("1.3.6.1.2.1.2");
    private static final Oid TRAPS = Oid.parse("1.3.6.1.6.3.1.1.5");
    private static final Index<Integer> INDEX = Index.integer(1, Integer.MAX_VALUE);
    private static final Syntax<String> TEXT = Syntaxes.displayString(0, 255);
    private static final long MEGA = 1_000_000;

    /** From IANAifType. */
    private static final Syntax<Interface.Kind> TYPE =
            Syntaxes.enumeration(Interface.Kind.class, kind -> switch (kind) {
                case ATM -> 37;
                case TUNNEL -> 131;
            });

    /** The only states that a link has here are up(1) and down(2), which are TruthValue's numbers. */
    private static final Syntax<Boolean> UP = TRUTH_VALUE;

    private static final Column<Interface, Integer> IF_INDEX =
            readOnly(1, "ifIndex", Syntaxes.integer(1, Integer.MAX_VALUE), IfMib::index);
    private static final Column<Interface, Boolean> ADMIN =
            Column.readWrite(7, "ifAdminStatus", UP, Interface::adminUp);
    private static final Column<Interface, Boolean> OPER = readOnly(8, "ifOperStatus", UP, Interface::operUp);
    private static final Column<Interface, Boolean> LINK_TRAPS = Column.readWrite(
            14, "ifLinkUpDownTrapEnable", TRUTH_VALUE, link -> link.settings().linkTraps());
    private static final Column<Interface, String> ALIAS = Column.readWrite(
            18,
            "ifAlias",
            Syntaxes.displayString(0, 64),
            link -> link.settings().alias());

    private static final List<Column<Interface, ?>> COLUMNS = List.of(
            IF_INDEX,
            readOnly(2, "ifDescr", TEXT, link -> link.description().text()),
            readOnly(3, "ifType", TYPE, link -> link.description().kind()),
            readOnly(5, "ifSpeed", GAUGE32, link -> link.description().bitsPerSecond()),
            readOnly(
                    6,
                    "ifPhysAddress",
                    Syntaxes.octets(0, 65_535),
                    link -> link.description().address()),
            ADMIN,
            OPER,
            readOnly(9, "ifLastChange", TIME_TICKS, Interface::lastChange),
            readOnly(10, "ifInOctets", COUNTER32, link -> link.in().octets()),
            readOnly(11, "ifInUcastPkts", COUNTER32, link -> link.in().packets()),
            readOnly(13, "ifInDiscards", COUNTER32, link -> link.in().discards()),
            readOnly(14, "ifInErrors", COUNTER32, link -> link.in().errors()),
            readOnly(16, "ifOutOctets", COUNTER32, link -> link.out().octets()),
            readOnly(17, "ifOutUcastPkts", COUNTER32, link -> link.out().packets()),
            readOnly(19, "ifOutDiscards", COUNTER32, link -> link.out().discards()),
            readOnly(20, "ifOutErrors", COUNTER32, link -> link.out().errors()));

    private static final List<Column<Interface, ?>> EXTENSION = List.of(
            readOnly(1, "ifName", TEXT, link -> link.description().name()),
            readOnly(6, "ifHCInOctets", COUNTER64, link -> link.in().octets()),
            readOnly(7, "ifHCInUcastPkts", COUNTER64, link -> link.in().packets()),
            readOnly(10, "ifHCOutOctets", COUNTER64, link -> link.out().octets()),
            readOnly(11, "ifHCOutUcastPkts", COUNTER64, link -> link.out().packets()),
            LINK_TRAPS,
            readOnly(15, "ifHighSpeed", GAUGE32, link -> (link.description().bitsPerSecond() + MEGA / 2) / MEGA),
            readOnly(17, "ifConnectorPresent", TRUTH_VALUE, link -> false),
            ALIAS,
            readOnly(19, "ifCounterDiscontinuityTime", TIME_TICKS, Interface::createdAt));

    private IfMib() {}

    public static void declare(Mibs mibs, Interfaces interfaces) {
        View<Integer, Interface> links = interfaces.view();
        // One SET may touch a link in both tables, so each edit builds on what is staged.
        Table.Editor<Integer, Interface> editor = (transaction, index, edit) -> {
            Interface.Settings staged = interfaces.settings(transaction, index);
            interfaces.change(
                    transaction,
                    index,
                    new Interface.Settings(
                            given(edit, ADMIN, staged.adminUp()),
                            given(edit, LINK_TRAPS, staged.linkTraps()),
                            given(edit, ALIAS, staged.alias())));
        };
        mibs.module("IF-MIB", MODULE);
        mibs.add(Scalar.readOnly("ifNumber", INTERFACES.append(1), Syntaxes.INTEGER32, () ->
                (int) links.rows().count()));
        mibs.add(Scalar.readOnly("ifTableLastChange", MODULE.append(1, 5), TIME_TICKS, interfaces::lastChange));
        mibs.add(Table.of("ifXTable", MODULE.append(1, 1), INDEX, links, EXTENSION)
                .editedBy(editor));
        Table<Integer, Interface> table = mibs.add(
                Table.of("ifTable", INTERFACES.append(2), INDEX, links, COLUMNS).editedBy(editor));

        List<Carried<Interface>> carried = List.of(
                table.carried(IF_INDEX, IfMib::index, IfMib::index),
                table.carried(ADMIN, IfMib::index, Interface::adminUp),
                table.carried(OPER, IfMib::index, Interface::operUp));
        Consumer<Interface> linkDown = mibs.notification("linkDown", TRAPS.append(3), carried);
        Consumer<Interface> linkUp = mibs.notification("linkUp", TRAPS.append(4), carried);
        interfaces.operChanges().subscribe(link -> {
            if (link.settings().linkTraps()) {
                (link.operUp() ? linkUp : linkDown).accept(link);
            }
        });
    }

    private static <T> T given(Edit<Interface> edit, Column<Interface, T> column, T otherwise) {
        return edit.sets(column) ? edit.get(column, otherwise) : otherwise;
    }

    private static int index(Interface link) {
        return link.description().index();
    }
}
