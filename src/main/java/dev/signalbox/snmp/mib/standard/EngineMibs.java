package dev.signalbox.snmp.mib.standard;

import dev.signalbox.config.snmp.SnmpConfig;
import dev.signalbox.snmp.message.EngineIdentity;
import dev.signalbox.snmp.message.Statistic;
import dev.signalbox.snmp.message.Statistics;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Scalar;
import java.util.function.IntSupplier;

/** The SNMP engine's identity and counters, from whichever module defines them. */
public final class EngineMibs {
    private static final Oid FRAMEWORK = Oid.parse("1.3.6.1.6.3.10");
    private static final Oid ENGINE = FRAMEWORK.append(2, 1);
    private static final Oid SIGNALBOX = Oid.parse("1.3.6.1.4.1.32473.1");

    private EngineMibs() {}

    public static void declare(
            Mibs mibs,
            EngineIdentity engine,
            Statistics statistics,
            IntSupplier maxMessageSize,
            IntSupplier setsWaiting) {
        mibs.module("SNMP-FRAMEWORK-MIB", FRAMEWORK);
        mibs.module("SNMP-MPD-MIB", Oid.parse("1.3.6.1.6.3.11"));
        mibs.module("SIGNALBOX-MIB", SIGNALBOX);
        mibs.add(Scalar.readOnly("snmpEngineID", ENGINE.append(1), Syntaxes.octets(5, 32), engine::id));
        mibs.add(Scalar.readOnly("snmpEngineBoots", ENGINE.append(2), atLeast(1), engine::boots));
        mibs.add(Scalar.readOnly("snmpEngineTime", ENGINE.append(3), atLeast(0), engine::time));
        mibs.add(Scalar.readOnly(
                "snmpEngineMaxMessageSize",
                ENGINE.append(4),
                atLeast(SnmpConfig.MIN_MESSAGE_SIZE),
                maxMessageSize::getAsInt));
        mibs.add(Scalar.readOnly(
                "sbSetQueueLength", SIGNALBOX.append(1, 1, 1), Syntaxes.GAUGE32, () -> (long) setsWaiting.getAsInt()));
        for (Statistic each : Statistic.values()) {
            mibs.add(Scalar.readOnly(
                    each.objectName(), Oid.parse(each.oid()), Syntaxes.COUNTER32, () -> statistics.get(each)));
        }
    }

    private static Syntax<Integer> atLeast(int min) {
        return Syntaxes.integer(min, Integer.MAX_VALUE);
    }
}
