package dev.signalbox.snmp.mib.standard;

import static dev.signalbox.snmp.smi.Syntaxes.OBJECT_IDENTIFIER;
import static dev.signalbox.snmp.smi.Syntaxes.TIME_TICKS;

import dev.signalbox.config.ini.Values;
import dev.signalbox.config.snmp.SnmpSettings;
import dev.signalbox.manage.Interfaces;
import dev.signalbox.manage.Product;
import dev.signalbox.manage.StoredValue;
import dev.signalbox.manage.Transaction;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Index;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Scalar;
import dev.signalbox.snmp.table.SpinLock;
import dev.signalbox.snmp.table.Table;
import dev.signalbox.store.Store;
import dev.signalbox.time.Clock;
import dev.signalbox.view.View;
import java.time.Duration;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;

/** SNMPv2-MIB, less the counters that {@link EngineMibs} serves. */
public final class SystemMib {
    private static final Oid MODULE = Oid.parse("1.3.6.1.6.3.1");
    private static final Oid SYSTEM = Oid.parse("1.3.6.1.2.1.1");
    private static final Oid PRODUCT = Oid.parse("1.3.6.1.4.1.32473.1.3.1");
    private static final Syntax<String> TEXT = Syntaxes.displayString(0, 255);

    /** The bits of sysServices. */
    private static final int DATALINK = 2;

    private static final int INTERNET = 4;
    private static final int END_TO_END_AND_APPLICATIONS = 8 + 64;

    private final Mibs mibs;
    private final String nodeName;
    private final StoredValue<String> contact;
    private final StoredValue<String> name;
    private final StoredValue<String> location;
    private final StoredValue<Boolean> authenticationTraps;
    private final NavigableMap<Integer, Mibs.ModuleIdentity> modules = new ConcurrentSkipListMap<>();
    private final Consumer<SystemMib> coldStart;
    private final Consumer<SystemMib> authenticationFailure;

    public SystemMib(
            Mibs mibs, Store store, String nodeName, SnmpSettings settings, Clock clock, Interfaces interfaces) {
        this.mibs = mibs;
        this.nodeName = StringUtils.stripAccents(nodeName);
        contact = new StoredValue<>(store, "snmp", "contact", Values.TEXT, settings.contact());
        name = new StoredValue<>(
                store, "snmp", "system-name", Values.TEXT, settings.systemName().orElse(this.nodeName));
        location = new StoredValue<>(store, "snmp", "location", Values.TEXT, settings.location());
        authenticationTraps =
                new StoredValue<>(store, "snmp", "authentication-traps", Values.YES_NO, settings.authenticationTraps());

        mibs.module("SNMPv2-MIB", MODULE);
        mibs.add(Scalar.readOnly("sysDescr", SYSTEM.append(1), TEXT, () -> Product.NAME_AND_VERSION));
        mibs.add(Scalar.readOnly("sysObjectID", SYSTEM.append(2), OBJECT_IDENTIFIER, () -> PRODUCT));
        mibs.add(Scalar.readOnly("sysUpTime", SYSTEM.append(3), TIME_TICKS, () -> Duration.ofNanos(clock.nanos())));
        mibs.add(Scalar.readWrite("sysContact", SYSTEM.append(4), TEXT, contact::get, contact::set));
        mibs.add(Scalar.readWrite("sysName", SYSTEM.append(5), TEXT, name::get, name::set));
        mibs.add(Scalar.readWrite("sysLocation", SYSTEM.append(6), TEXT, location::get, location::set));
        mibs.add(
                Scalar.readOnly("sysServices", SYSTEM.append(7), Syntaxes.integer(0, 127), () -> services(interfaces)));
        // Modules are declared only before the agent starts, which a TimeStamp gives as zero.
        mibs.add(Scalar.readOnly("sysORLastChange", SYSTEM.append(8), TIME_TICKS, () -> Duration.ZERO));
        List<Column<Mibs.ModuleIdentity, ?>> columns = List.of(
                Column.readOnly(2, "sysORID", OBJECT_IDENTIFIER, Mibs.ModuleIdentity::oid),
                Column.readOnly(3, "sysORDescr", TEXT, Mibs.ModuleIdentity::name),
                Column.readOnly(4, "sysORUpTime", TIME_TICKS, module -> Duration.ZERO));
        mibs.add(Table.of(
                "sysORTable", SYSTEM.append(9), Index.integer(1, Integer.MAX_VALUE), View.of(modules), columns));
        mibs.add(Scalar.readWrite(
                "snmpEnableAuthenTraps",
                Oid.parse("1.3.6.1.2.1.11.30"),
                Syntaxes.TRUTH_VALUE,
                authenticationTraps::get,
                authenticationTraps::set));
        mibs.add(SpinLock.named("snmpSetSerialNo", MODULE.append(1, 6, 1)));
        coldStart = mibs.notification("coldStart", MODULE.append(1, 5, 1), List.of());
        authenticationFailure = mibs.notification("authenticationFailure", MODULE.append(1, 5, 5), List.of());
    }

    /** Every module has been declared by now. */
    public void start() {
        mibs.modules().forEach(module -> modules.put(modules.size() + 1, module));
        coldStart.accept(this);
    }

    public void authenticationFailed() {
        if (authenticationTraps.get()) {
            authenticationFailure.accept(this);
        }
    }

    public void reload(Transaction transaction, SnmpSettings settings) {
        contact.reload(transaction, settings.contact());
        name.reload(transaction, settings.systemName().orElse(nodeName));
        location.reload(transaction, settings.location());
        authenticationTraps.reload(transaction, settings.authenticationTraps());
    }

    private static int services(Interfaces interfaces) {
        return interfaces
                .view()
                .rows()
                .mapToInt(each -> switch (each.description().kind()) {
                    case ATM -> DATALINK;
                    case TUNNEL -> INTERNET;
                })
                .reduce(END_TO_END_AND_APPLICATIONS, (one, other) -> one | other);
    }
}
