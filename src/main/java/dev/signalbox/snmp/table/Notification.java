package dev.signalbox.snmp.table;

import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Varbind;
import java.util.List;

/** A notification to be sent. The sender puts sysUpTime.0 and snmpTrapOID.0 before these varbinds. */
public record Notification(Type type, List<Varbind> varbinds) {
    /** A NOTIFICATION-TYPE and its OBJECTS clause. */
    public record Type(String name, Oid oid, List<Oid> objects) {}
}
