package dev.signalbox.snmp.mib.atm;

import dev.signalbox.atm.AtmSwitch;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.atm.status.Totals;
import dev.signalbox.config.atm.AtmValues;
import dev.signalbox.manage.atm.ManagedSwitch;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Scalar;
import java.util.function.Supplier;

/** The sbAtmSwitch and sbAtmTotals groups. */
final class SwitchScalars {
    private static final Oid SWITCH = AtmMibs.OBJECTS.append(1);
    private static final Oid TOTALS = AtmMibs.OBJECTS.append(2);

    private final Mibs mibs;
    private final Totals totals;

    private SwitchScalars(Mibs mibs, Totals totals) {
        this.mibs = mibs;
        this.totals = totals;
    }

    static void declare(Mibs mibs, ManagedSwitch managed) {
        AtmSwitch engine = managed.engine();
        Supplier<Topology.Switch> self = () -> engine.settings().self();
        mibs.add(Scalar.readOnly(
                "sbAtmSwitchName",
                SWITCH.append(1),
                AtmSyntaxes.TEXT,
                () -> self.get().name()));
        mibs.add(Scalar.readOnly(
                "sbAtmSwitchAddress",
                SWITCH.append(2),
                AtmSyntaxes.ADDRESS,
                () -> self.get().address().octets()));
        mibs.add(Scalar.readOnly(
                "sbAtmSwitchDomain",
                SWITCH.append(3),
                AtmSyntaxes.TEXT,
                () -> self.get().domain()));
        mibs.add(Scalar.readOnly("sbAtmMaxCalls", SWITCH.append(4), Syntaxes.GAUGE32, () ->
                (long) engine.settings().maxCalls()));
        mibs.add(Scalar.readWrite(
                "sbAtmReturnToBestPath",
                SWITCH.append(5),
                AtmSyntaxes.MILLISECONDS.accepting(AtmValues::isProbeInterval),
                managed.returnToBestPath()::get,
                managed.returnToBestPath()::set));
        new SwitchScalars(mibs, engine.totals()).declareTotals();
    }

    private void declareTotals() {
        count(1, "sbAtmCalls", Syntaxes.GAUGE32, Totals.Count.CALLS);
        count(2, "sbAtmCallsRecovering", Syntaxes.GAUGE32, Totals.Count.HARD_REROUTES_IN_PROGRESS);
        count(3, "sbAtmSoftPvcs", Syntaxes.GAUGE32, Totals.Count.SOFT_PVCS);
        count(4, "sbAtmSoftPvcsConnected", Syntaxes.GAUGE32, Totals.Count.SOFT_PVCS_CONNECTED);
        count(5, "sbAtmCallsConnected", Syntaxes.COUNTER32, Totals.Count.CALLS_CONNECTED);
        count(6, "sbAtmCallsFailed", Syntaxes.COUNTER32, Totals.Count.CALLS_FAILED);
        count(7, "sbAtmCallsLost", Syntaxes.COUNTER32, Totals.Count.CALLS_LOST);
        count(8, "sbAtmCrankbacks", Syntaxes.COUNTER32, Totals.Count.CRANKBACKS);
        count(9, "sbAtmHardReroutes", Syntaxes.COUNTER32, Totals.Count.HARD_REROUTES_SUCCEEDED);
        count(10, "sbAtmHardRerouteFailures", Syntaxes.COUNTER32, Totals.Count.HARD_REROUTES_FAILED);
        count(11, "sbAtmSoftReroutes", Syntaxes.COUNTER32, Totals.Count.SOFT_REROUTES_SUCCEEDED);
        count(12, "sbAtmSoftRerouteFailures", Syntaxes.COUNTER32, Totals.Count.SOFT_REROUTES_FAILED);
        durations(13, "sbAtmHardRerouteTime", totals::hardDurations);
        durations(16, "sbAtmSoftRerouteTime", totals::softDurations);
    }

    private void count(int id, String name, Syntax<Long> syntax, Totals.Count count) {
        mibs.add(Scalar.readOnly(name, TOTALS.append(id), syntax, () -> totals.get(count)));
    }

    private void durations(int firstId, String prefix, Supplier<Totals.Durations> times) {
        mibs.add(Scalar.readOnly(
                prefix + "Last",
                TOTALS.append(firstId),
                AtmSyntaxes.MICROSECONDS,
                () -> times.get().last()));
        mibs.add(Scalar.readOnly(
                prefix + "Mean",
                TOTALS.append(firstId + 1),
                AtmSyntaxes.MICROSECONDS,
                () -> times.get().mean()));
        mibs.add(Scalar.readOnly(
                prefix + "Max",
                TOTALS.append(firstId + 2),
                AtmSyntaxes.MICROSECONDS,
                () -> times.get().longest()));
    }
}
