package dev.signalbox.snmp.mib.atm;

import dev.signalbox.atm.AtmSwitch;
import dev.signalbox.atm.EndSystem;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.status.AtmEvent;
import dev.signalbox.manage.atm.Filters;
import dev.signalbox.manage.atm.ManagedSwitch;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.view.View;
import java.util.Collections;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Declares all that an ATM node serves. */
public final class AtmMibs {
    /** SIGNALBOX-ATM-MIB. */
    static final Oid MODULE = Oid.parse("1.3.6.1.4.1.32473.3");

    static final Oid OBJECTS = MODULE.append(1);

    private AtmMibs() {}

    /** Gives what turns the switch's events into notifications. */
    public static Consumer<AtmEvent> declareSwitch(Mibs mibs, ManagedSwitch managed) {
        AtmSwitch engine = managed.engine();
        ReroutingMib.declareSwitch(mibs, managed);
        LinkTables.declare(
                mibs,
                new VirtualLinks(engine.paths(), engine.softPvps()),
                new VirtualLinks(engine.channels(), engine.softPvcs()),
                false);
        mibs.module("SIGNALBOX-ATM-MIB", MODULE);
        SwitchScalars.declare(mibs, managed);
        var interfaces = new InterfaceTable(mibs, managed);
        CallTables.declare(mibs, managed);
        SoftPvcTables.declare(mibs, managed);
        return new AtmNotifications(mibs, interfaces);
    }

    public static void declareEndSystem(Mibs mibs, EndSystem engine, Filters filters, BooleanSupplier hasFeature) {
        ReroutingMib.declareEndSystem(mibs, engine, filters, hasFeature);
        LinkTables.declare(
                mibs, new VirtualLinks(engine.paths(), noRows()), new VirtualLinks(engine.channels(), noRows()), true);
    }

    static <R> View<Endpoint, R> noRows() {
        return View.of(Collections.<Endpoint, R>emptyNavigableMap());
    }
}
