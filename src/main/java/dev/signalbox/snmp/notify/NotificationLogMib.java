package dev.signalbox.snmp.notify;

import static dev.signalbox.snmp.smi.Syntaxes.COUNTER32;
import static dev.signalbox.snmp.smi.Syntaxes.GAUGE32;
import static dev.signalbox.snmp.smi.Syntaxes.MAX_UNSIGNED32;
import static dev.signalbox.snmp.smi.Syntaxes.OBJECT_IDENTIFIER;
import static dev.signalbox.snmp.table.Column.readOnly;

import dev.signalbox.config.snmp.SnmpSettings;
import dev.signalbox.snmp.notify.NotificationLog.LogIndex;
import dev.signalbox.snmp.notify.NotificationLog.Logged;
import dev.signalbox.snmp.smi.BaseType;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.RowStatus;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.smi.Value;
import dev.signalbox.snmp.smi.Varbind;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Index;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Scalar;
import dev.signalbox.snmp.table.StorageType;
import dev.signalbox.snmp.table.Table;
import dev.signalbox.view.View;
import dev.signalbox.wire.Octets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.snmp4j.agent.mo.snmp.DateAndTime;

/** NOTIFICATION-LOG-MIB, with the default log alone. */
final class NotificationLogMib {
    private static final Oid MODULE = Oid.parse("1.3.6.1.2.1.92");
    private static final Oid CONFIG = MODULE.append(1, 1);
    private static final Oid STATS = MODULE.append(1, 2);
    private static final Oid LOG = MODULE.append(1, 3);
    private static final Index<Octets> LOG_NAME = Index.octets(0, 32);
    private static final int ENABLED = 1;
    private static final int OPERATIONAL = 2;

    /** In the order of nlmLogVariableValueType's numbers, from 1. */
    private static final List<BaseType> VALUE_TYPES = List.of(
            BaseType.COUNTER32,
            BaseType.GAUGE32,
            BaseType.TIME_TICKS,
            BaseType.INTEGER,
            BaseType.IP_ADDRESS,
            BaseType.OCTET_STRING,
            BaseType.OBJECT_IDENTIFIER,
            BaseType.COUNTER64,
            BaseType.OPAQUE);

    private NotificationLogMib() {}

    static void declare(Mibs mibs, NotificationLog log, Octets engineId) {
        mibs.module("NOTIFICATION-LOG-MIB", MODULE);
        // The module lets 0 mean no limit, which this agent does not offer.
        Syntax<Integer> size = GAUGE32.accepting(entries -> entries >= 1 && entries <= SnmpSettings.MAX_LOG_SIZE)
                .map(Long::intValue, Integer::longValue);
        mibs.add(Scalar.readWrite("nlmConfigGlobalEntryLimit", CONFIG.append(1), size, log.limit::get, log.limit::set));
        mibs.add(Scalar.readWrite(
                "nlmConfigGlobalAgeOut", CONFIG.append(2), GAUGE32, log.ageOutMinutes::get, log.ageOutMinutes::set));
        mibs.add(Scalar.readOnly("nlmStatsGlobalNotificationsLogged", STATS.append(1), COUNTER32, log.logged::get));
        mibs.add(Scalar.readOnly("nlmStatsGlobalNotificationsBumped", STATS.append(2), COUNTER32, log.bumped::get));

        NavigableMap<Octets, NotificationLog> logs = new TreeMap<>(Octets.LENGTH_FIRST);
        logs.put(Octets.EMPTY, log);
        List<Column<NotificationLog, ?>> config = List.of(
                readOnly(2, "nlmConfigLogFilterName", Syntaxes.text(0, 32), row -> ""),
                readOnly(3, "nlmConfigLogEntryLimit", size, row -> row.limit.get()),
                readOnly(4, "nlmConfigLogAdminStatus", Syntaxes.integer(1, 2), row -> ENABLED),
                readOnly(5, "nlmConfigLogOperStatus", Syntaxes.integer(1, 3), row -> OPERATIONAL),
                readOnly(6, "nlmConfigLogStorageType", StorageType.SYNTAX, row -> StorageType.READ_ONLY),
                readOnly(7, "nlmConfigLogEntryStatus", RowStatus.SYNTAX, row -> RowStatus.ACTIVE));
        mibs.add(Table.of("nlmConfigLogTable", CONFIG.append(3), LOG_NAME, View.of(logs), config));
        List<Column<NotificationLog, ?>> stats = List.of(
                readOnly(1, "nlmStatsLogNotificationsLogged", COUNTER32, row -> row.logged.get()),
                readOnly(2, "nlmStatsLogNotificationsBumped", COUNTER32, row -> row.bumped.get()));
        mibs.add(Table.of("nlmStatsLogTable", STATS.append(3), LOG_NAME, View.of(logs), stats));
        declareEntries(mibs, log, engineId);
        declareVariables(mibs, log);
    }

    private static void declareEntries(Mibs mibs, NotificationLog log, Octets engineId) {
        List<Column<Logged, ?>> columns = List.of(
                readOnly(
                        2,
                        "nlmLogTime",
                        Syntaxes.TIME_TICKS,
                        entry -> entry.raised().upTime()),
                readOnly(3, "nlmLogDateAndTime", Syntaxes.octets(8, 11), entry -> dateAndTime(entry.time())),
                readOnly(4, "nlmLogEngineID", Syntaxes.octets(5, 32), entry -> engineId),
                readOnly(7, "nlmLogContextEngineID", Syntaxes.octets(5, 32), entry -> engineId),
                readOnly(8, "nlmLogContextName", Syntaxes.text(0, 255), entry -> ""),
                readOnly(
                        9,
                        "nlmLogNotificationID",
                        OBJECT_IDENTIFIER,
                        entry -> entry.raised().oid()));
        var index = new Index<LogIndex>(
                in -> new LogIndex(in.octets(0, 32), in.unsigned(1, MAX_UNSIGNED32), 0),
                (key, out) -> out.octets(key.log()).number(key.entry()));
        mibs.add(Table.of("nlmLogTable", LOG.append(1), index, View.of(log.entries), columns));
    }

    private static void declareVariables(Mibs mibs, NotificationLog log) {
        List<Column<Varbind, ?>> columns = List.of(
                readOnly(2, "nlmLogVariableID", OBJECT_IDENTIFIER, Varbind::oid),
                readOnly(
                        3,
                        "nlmLogVariableValueType",
                        Syntaxes.enumeration(VALUE_TYPES, type -> VALUE_TYPES.indexOf(type) + 1),
                        varbind -> varbind.value().type()),
                value(4, "nlmLogVariableCounter32Val", COUNTER32.shape()),
                value(5, "nlmLogVariableUnsigned32Val", GAUGE32.shape()),
                value(6, "nlmLogVariableTimeTicksVal", Syntaxes.TIME_TICKS.shape()),
                value(7, "nlmLogVariableInteger32Val", Syntaxes.INTEGER32.shape()),
                value(
                        8,
                        "nlmLogVariableOctetStringVal",
                        Syntaxes.octets(0, 65_535).shape()),
                value(9, "nlmLogVariableIpAddressVal", new Syntax.Shape(BaseType.IP_ADDRESS, 4, 4, Map.of())),
                value(10, "nlmLogVariableOidVal", OBJECT_IDENTIFIER.shape()),
                value(11, "nlmLogVariableCounter64Val", Syntaxes.COUNTER64.shape()),
                value(12, "nlmLogVariableOpaqueVal", new Syntax.Shape(BaseType.OPAQUE, 0, 65_535, Map.of())));
        var index = new Index<LogIndex>(
                in -> new LogIndex(in.octets(0, 32), in.unsigned(1, MAX_UNSIGNED32), in.unsigned(1, MAX_UNSIGNED32)),
                (key, out) -> out.octets(key.log()).number(key.entry()).number(key.variable()));
        mibs.add(Table.of("nlmLogVariableTable", LOG.append(2), index, View.of(log.variables), columns));
    }

    /** A column that exists only in the rows whose value is of its type. */
    private static Column<Varbind, Value> value(int id, String name, Syntax.Shape shape) {
        return readOnly(
                id,
                name,
                new Syntax<Value>(shape, value -> value, value -> value),
                varbind -> varbind.value().type() == shape.type() ? varbind.value() : null);
    }

    private static Octets dateAndTime(Instant time) {
        return Octets.copyOf(DateAndTime.makeDateAndTime(GregorianCalendar.from(time.atZone(ZoneOffset.UTC)))
                .getValue());
    }
}
