package dev.signalbox.snmp.mib.idrp;

import static dev.signalbox.snmp.mib.idrp.IdrpSyntaxes.unsigned;

import dev.signalbox.clnp.Demand;
import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.idrp.settings.DomainMetrics;
import dev.signalbox.idrp.settings.Role;
import dev.signalbox.idrp.settings.Timers;
import dev.signalbox.manage.idrp.IdrpManager;
import dev.signalbox.manage.idrp.LocalBis;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Scalar;
import java.time.Duration;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The single-valued attributes of idrp_config. */
final class ConfigScalars {
    private static final Syntax<Role> ROLE = Syntaxes.enumeration(Role.class, role -> switch (role) {
        case GROUND -> 1;
        case AIR_GROUND -> 2;
        case AIRBORNE -> 3;
    });

    private final Mibs mibs;
    private final Bis bis;
    private final LocalBis local;

    ConfigScalars(Mibs mibs, IdrpManager router) {
        this.mibs = mibs;
        bis = router.bis();
        local = router.local();
    }

    void declare() {
        fixed(1, "idrpLocalNet", IdrpSyntaxes.NSAP, BisSettings::net);
        settable(2, "idrpLocalRdi", IdrpSyntaxes.NSAP, BisSettings::rdi, BisSettings.Builder::rdi);
        fixed(3, "idrpRole", ROLE, BisSettings::role);
        fixed(4, "idrpVersion", unsigned(1, 0xff), unused -> Bis.VERSION);
        settable(5, "idrpMultiExit", Syntaxes.TRUTH_VALUE, BisSettings::multiExit, BisSettings.Builder::multiExit);
        settable(
                6, "idrpRouteServer", Syntaxes.TRUTH_VALUE, BisSettings::routeServer, BisSettings.Builder::routeServer);
        fixed(7, "idrpMaximumPduSize", unsigned(1, 0xffff), BisSettings::maxPduSize);
        period(8, "idrpHoldTime", Timers::hold);
        fixed(9, "idrpOutstandingPdus", IdrpSyntaxes.OCTET, BisSettings::outstandingPdus);
        fixed(10, "idrpAuthenticationCode", IdrpSyntaxes.AUTHENTICATION, BisSettings::authenticationCode);
        period(11, "idrpRetransmissionTimer", Timers::retransmission);
        period(12, "idrpCloseWaitDelayPeriod", Timers::closeWait);
        declareMetrics();
        fixed(
                19,
                "idrpMaxRibIntegrityTimer",
                IdrpSyntaxes.PERIOD,
                unused -> bis.integrityTimer().remaining());
        period(20, "idrpMinRouteAdvertInterval", Timers::minRouteAdvertisement);
        period(21, "idrpMinRdOriginationInterval", Timers::minRdOrigination);
    }

    /** Apart from the others because a notification carries it. */
    Scalar<Duration> declareIntegrityCheck() {
        return period(18, "idrpMaxRibIntegrityCheck", Timers::integrityCheck);
    }

    private void declareMetrics() {
        metric(
                13,
                "idrpRdTransitDelay",
                unsigned(0, 0xffff),
                DomainMetrics::transitDelay,
                (old, delay) ->
                        new DomainMetrics(delay, old.residualError(), old.expense(), old.capacity(), old.priority()));
        metric(
                14,
                "idrpRdLre",
                Syntaxes.GAUGE32,
                DomainMetrics::residualError,
                (old, error) ->
                        new DomainMetrics(old.transitDelay(), error, old.expense(), old.capacity(), old.priority()));
        metric(
                15,
                "idrpLocExpense",
                unsigned(0, 0xffff),
                DomainMetrics::expense,
                (old, expense) -> new DomainMetrics(
                        old.transitDelay(), old.residualError(), expense, old.capacity(), old.priority()));
        metric(
                16,
                "idrpCapacity",
                unsigned(1, 0xff),
                DomainMetrics::capacity,
                (old, capacity) -> new DomainMetrics(
                        old.transitDelay(), old.residualError(), old.expense(), capacity, old.priority()));
        metric(
                17,
                "idrpPriority",
                unsigned(0, Demand.HIGHEST_PRIORITY),
                DomainMetrics::priority,
                (old, priority) -> new DomainMetrics(
                        old.transitDelay(), old.residualError(), old.expense(), old.capacity(), priority));
    }

    private <T> Scalar<T> fixed(int id, String name, Syntax<T> syntax, Function<BisSettings, T> getter) {
        return mibs.add(Scalar.readOnly(name, IdrpMib.CONFIG.append(id), syntax, () -> getter.apply(bis.settings())));
    }

    private Scalar<Duration> period(int id, String name, Function<Timers, Duration> getter) {
        return fixed(id, name, IdrpSyntaxes.PERIOD, getter.compose(BisSettings::timers));
    }

    private <T> void settable(
            int id,
            String name,
            Syntax<T> syntax,
            Function<BisSettings, T> getter,
            BiFunction<BisSettings.Builder, T, BisSettings.Builder> setter) {
        mibs.add(Scalar.readWrite(
                name,
                IdrpMib.CONFIG.append(id),
                syntax,
                () -> getter.apply(bis.settings()),
                (transaction, value) -> local.change(transaction, settings -> setter.apply(settings, value))));
    }

    private <T> void metric(
            int id,
            String name,
            Syntax<T> syntax,
            Function<DomainMetrics, T> getter,
            BiFunction<DomainMetrics, T, DomainMetrics> setter) {
        mibs.add(Scalar.readWrite(
                name,
                IdrpMib.CONFIG.append(id),
                syntax,
                () -> getter.apply(bis.settings().metrics()),
                (transaction, value) -> local.changeMetrics(transaction, old -> setter.apply(old, value))));
    }
}
