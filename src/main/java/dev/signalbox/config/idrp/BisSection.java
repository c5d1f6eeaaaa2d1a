package dev.signalbox.config.idrp;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Snpa;
import dev.signalbox.config.ini.Required;
import dev.signalbox.config.ini.Secret;
import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.idrp.route.Confederations;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.idrp.settings.DomainMetrics;
import dev.signalbox.idrp.settings.Password;
import dev.signalbox.idrp.settings.Role;
import dev.signalbox.idrp.settings.Timers;
import dev.signalbox.wire.Octets;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads [bis]. */
final class BisSection {
    private static final int MEBIBYTE_SHIFT = 20;
    private static final Duration DAY = Duration.ofDays(1);
    private static final ValueType<Duration> PERIOD = Values.duration(Duration.ofMillis(10), DAY);
    private static final ValueType<Duration> PAUSE = Values.duration(Duration.ZERO, DAY);

    private BisSection() {}

    static Optional<BisSettings> read(Section section, @Nullable InetSocketAddress listen) {
        Required<Nsap> net = section.required("net", IdrpValues.NSAP);
        Required<Nsap> rdi = section.required("rdi", IdrpValues.NSAP);
        var standIn = new Nsap(Octets.of(0));
        BisSettings defaults = BisSettings.builder(standIn, standIn).build();
        BisSettings.Builder bis = defaults.toBuilder()
                .role(section.optional("role", Values.choice(Role.class), defaults.role()))
                .internalSystems(
                        distinct(section, "internal-systems", IdrpValues.PREFIXES, BisConfig.MAX_INTERNAL_SYSTEMS))
                .intraIs(distinct(section, "intra-is", IdrpValues.NSAPS, BisConfig.MAX_INTRA_IS))
                .localSnpas(section.optional("snpas", IdrpValues.SNPAS, snpasOf(listen)))
                .confederations(section.optional("confederations", IdrpValues.CONFEDERATIONS, Confederations.NONE))
                .ribAtts(section.optional("rib-atts", Values.list(IdrpValues.RIB_ATT), defaults.ribAtts()))
                .metrics(metrics(section, defaults.metrics()))
                .multiExit(section.optional("multi-exit", Values.YES_NO, defaults.multiExit()))
                .routeServer(section.optional("route-server", Values.YES_NO, defaults.routeServer()))
                .maxPduSize(section.optional("max-pdu-size", Values.integer(1024, 65_000), defaults.maxPduSize()))
                .outstandingPdus(
                        section.optional("outstanding-pdus", Values.integer(1, 0xff), defaults.outstandingPdus()))
                .password(password(section))
                .timers(timers(section, defaults.timers()));
        section.optional("route-memory-mib", Values.number(1, 1 << MEBIBYTE_SHIFT))
                .ifPresent(mebibytes -> bis.routeMemory(mebibytes << MEBIBYTE_SHIFT));
        return section.build(() -> bis.net(net.get()).rdi(rdi.get()).build());
    }

    static @Nullable Password password(Section section) {
        Optional<Octets> trailing = section.optionalSecret("password").map(BisSection::octets);
        Optional<Octets> leading = section.optionalSecret("leading-password").map(BisSection::octets);
        if (leading.isPresent() && trailing.isEmpty()) {
            section.fault("leading-password", "this key needs password beside it");
        }
        return trailing.map(text -> new Password(leading.orElse(Octets.EMPTY), text))
                .orElse(null);
    }

    private static Octets octets(Secret secret) {
        return Octets.copyOf(secret.utf8());
    }

    private static <T> List<T> distinct(Section section, String key, ValueType<List<T>> type, int limit) {
        return section.optional(
                key,
                type.where(items -> items.size() <= limit, "expected at most " + limit + " items")
                        .where(items -> Set.copyOf(items).size() == items.size(), "an item is listed twice"),
                List.of());
    }

    private static List<Octets> snpasOf(@Nullable InetSocketAddress listen) {
        return listen == null || listen.getAddress().isAnyLocalAddress()
                ? List.of()
                : List.of(new Snpa(listen).octets());
    }

    private static DomainMetrics metrics(Section section, DomainMetrics defaults) {
        return new DomainMetrics(
                section.optional("transit-delay", IdrpValues.TRANSIT_DELAY, defaults.transitDelay()),
                section.optional("residual-error", IdrpValues.RESIDUAL_ERROR, defaults.residualError()),
                section.optional("expense", IdrpValues.EXPENSE, defaults.expense()),
                section.optional("capacity", IdrpValues.CAPACITY, defaults.capacity()),
                section.optional("priority", IdrpValues.PRIORITY, defaults.priority()));
    }

    private static Timers timers(Section section, Timers defaults) {
        return new Timers(
                section.optional("hold-time", IdrpValues.HOLD_TIME, defaults.hold()),
                section.optional("retransmission-time", PERIOD, defaults.retransmission()),
                section.optional("close-wait-delay", PAUSE, defaults.closeWait()),
                section.optional("restart-delay", PERIOD, defaults.restartDelay()),
                section.optional("min-route-advertisement-interval", PAUSE, defaults.minRouteAdvertisement()),
                section.optional("min-rd-origination-interval", PAUSE, defaults.minRdOrigination()),
                section.optional("rib-integrity-check-interval", PERIOD, defaults.integrityCheck()));
    }
}
