package dev.signalbox.snmp.mib.idrp;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.forward.ClnpCounters;
import dev.signalbox.manage.idrp.IdrpManager;
import dev.signalbox.manage.idrp.NeighborRow;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Table;

/** SIGNALBOX-IDRP-MIB. */
public final class IdrpMib {
    static final Oid ROOT = Oid.parse("1.3.6.1.4.1.32473.2");
    static final Oid NOTIFICATIONS = ROOT.append(0);
    static final Oid CONFIG = ROOT.append(1, 1);
    static final Oid CONFIG_SETS = ROOT.append(1, 2);
    static final Oid ADJACENCIES = ROOT.append(1, 3);
    static final Oid ROUTES = ROOT.append(1, 4);
    static final Oid STATISTICS = ROOT.append(1, 5);
    static final Oid EVENT_DATA = ROOT.append(1, 6);

    private IdrpMib() {}

    public static void declare(Mibs mibs, IdrpManager router, ClnpCounters clnp) {
        mibs.module("SIGNALBOX-IDRP-MIB", ROOT);
        var scalars = new ConfigScalars(mibs, router);
        scalars.declare();
        ConfigTables.declare(mibs, router);
        Table<Nsap, NeighborRow> adjacencies = AdjacencyTable.declare(mibs, router);
        AdjacencySets.declare(mibs, router.bis());
        RouteTables.declare(mibs, router.bis());
        Statistics.declare(mibs, router, clnp);
        new IdrpNotifications(mibs, adjacencies, router.news()).declare(scalars.declareIntegrityCheck());
    }
}
