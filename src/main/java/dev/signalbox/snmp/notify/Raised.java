package dev.signalbox.snmp.notify;

import dev.signalbox.config.snmp.Version;
import dev.signalbox.snmp.smi.BaseType;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.smi.Value;
import dev.signalbox.snmp.smi.Varbind;
import dev.signalbox.snmp.table.Notification;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.snmp4j.PDU;
import org.snmp4j.PDUv1;
import org.snmp4j.smi.IpAddress;
import org.snmp4j.smi.OID;

/** A notification and the node's uptime when it was raised. */
record Raised(Notification notification, Duration upTime) {
    private static final Oid UP_TIME = Oid.parse("1.3.6.1.2.1.1.3.0");
    private static final Oid TRAP_OID = Oid.parse("1.3.6.1.6.3.1.1.4.1.0");
    private static final Oid STANDARD_TRAPS = Oid.parse("1.3.6.1.6.3.1.1.5");

    Oid oid() {
        return notification.type().oid();
    }

    /** RFC 3416 4.2.6; and for SNMPv1, what follows the trap's own header. */
    List<Varbind> varbinds(Version version) {
        Stream<Varbind> own = notification.varbinds().stream();
        if (version == Version.V1) {
            return own.filter(varbind -> varbind.value().type() != BaseType.COUNTER64)
                    .toList();
        }
        return Stream.concat(
                        Stream.of(
                                new Varbind(UP_TIME, Syntaxes.TIME_TICKS.encode(upTime)),
                                new Varbind(TRAP_OID, new Value.Identifier(oid()))),
                        own)
                .toList();
    }

    /** The header of an SNMPv1 trap (RFC 3584 3.2). */
    PDUv1 version1Trap(InetAddress agent) {
        int[] subIds = oid().toArray();
        int last = subIds.length - 1;
        var trap = new PDUv1();
        trap.setType(PDU.V1TRAP);
        if (oid().startsWith(STANDARD_TRAPS)) {
            trap.setEnterprise(new OID(STANDARD_TRAPS.toArray()));
            trap.setGenericTrap(subIds[last] - 1);
        } else {
            trap.setEnterprise(new OID(subIds, 0, subIds[last - 1] == 0 ? last - 1 : last));
            trap.setGenericTrap(PDUv1.ENTERPRISE_SPECIFIC);
            trap.setSpecificTrap(subIds[last]);
        }
        trap.setAgentAddress(agent instanceof Inet4Address ? new IpAddress(agent) : new IpAddress());
        trap.setTimestamp((upTime.toMillis() / 10) & Syntaxes.MAX_UNSIGNED32);
        return trap;
    }
}
