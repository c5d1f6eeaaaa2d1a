package dev.signalbox.config.mobile;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Snpa;
import dev.signalbox.clnp.SubnetworkType;
import dev.signalbox.clnp.TrafficType;
import dev.signalbox.config.idrp.IdrpValues;
import dev.signalbox.config.ini.Required;
import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.idrp.settings.Role;
import dev.signalbox.idrp.settings.Subnetwork;
import dev.signalbox.mobile.Admission;
import dev.signalbox.mobile.CircuitTimers;
import dev.signalbox.mobile.Initiator;
import dev.signalbox.mobile.Polling;
import dev.signalbox.mobile.SubnetworkSettings;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A [subnetwork] section.
 *
 * @param events where subnetwork processors connect, by TCP
 * @param eventsFrom the hosts that they may connect from
 */
public record SubnetworkConfig(
        SubnetworkSettings settings,
        InetSocketAddress listen,
        Optional<InetSocketAddress> events,
        List<InetAddress> eventsFrom) {
    /** The ifIndex of the router's own port. Adding the UDP port gives one that outlasts edits of the file. */
    private static final int INDEX_BASE = 1_000_000;

    private static final int MAX_POLLED = 256;
    private static final Duration DAY = Duration.ofDays(1);
    private static final Duration BLINK = Duration.ofMillis(100);

    private static final ValueType<Optional<SubnetworkType>> TYPE =
            orWord(Values.choice(SubnetworkType.class), "ground");
    private static final ValueType<Initiator> INITIATOR = Values.choice(
            List.of(Initiator.AIR, Initiator.GROUND), end -> end.name().toLowerCase(Locale.ROOT));
    private static final ValueType<List<Snpa>> POLL_LIST = Values.list(IdrpValues.ADDRESS)
            .where(list -> list.size() <= MAX_POLLED, "expected at most " + MAX_POLLED + " addresses");
    private static final ValueType<List<InetAddress>> HOSTS =
            Values.list(new ValueType<>(SubnetworkConfig::host, NetUtil::toAddressString));
    private static final ValueType<Duration> PAUSE = Values.duration(BLINK, DAY);
    private static final ValueType<Duration> PAUSE_OR_NONE = orWord(PAUSE, "none")
            .map(time -> time.orElse(Duration.ZERO), time -> Optional.of(time).filter(each -> !each.isZero()));

    public int index() {
        return settings.index();
    }

    /** @param role empty if [bis] has a fault */
    static Optional<SubnetworkConfig> read(Section section, Optional<Role> role) {
        boolean airborne = role.equals(Optional.of(Role.AIRBORNE));
        Required<String> name = section.name(Values.NAME);
        Optional<Optional<SubnetworkType>> given =
                section.required("type", TYPE).value();
        SubnetworkType type = given.orElse(Optional.of(SubnetworkType.VDL)).orElse(null);
        Optional<InetSocketAddress> listen =
                section.required("listen", Values.ENDPOINT).value();
        int index = section.optional(
                "if-index",
                Values.integer(INDEX_BASE + 1, Integer.MAX_VALUE),
                INDEX_BASE + listen.map(InetSocketAddress::getPort).orElse(1));
        Optional<InetSocketAddress> events =
                section.optional("events", orWord(Values.ENDPOINT, "none"), type == null ? Optional.empty() : listen);
        List<InetAddress> eventsFrom = section.optional("events-from", HOSTS, HOSTS.parse("127.0.0.1, ::1"));
        SubnetworkSettings usual = SubnetworkSettings.usual(index, "", service(section, type), airborne);
        Initiator initiator = initiator(section, usual);
        var admission = new Admission(
                section.optional("allow", IdrpValues.PREFIXES, usual.admission().allow()),
                section.optional("deny", IdrpValues.PREFIXES, usual.admission().deny()));
        List<Snpa> polled = section.optional("poll", POLL_LIST, List.of());
        var polling = new Polling(polled, section.optional("poll-until", Values.integer(1, MAX_POLLED), MAX_POLLED));
        CircuitTimers timers = timers(section, type != null);
        if (given.isPresent() && role.isPresent()) {
            checkRole(section, type != null, role.get());
            if (!polled.isEmpty() && !initiator.calls(airborne)) {
                section.fault("poll", "on this subnetwork the other end makes the call, so this one cannot poll");
            }
        }
        return section.build(() -> new SubnetworkConfig(
                new SubnetworkSettings(index, name.get(), usual.service(), initiator, admission, polling, timers),
                listen.orElseThrow(),
                events,
                eventsFrom));
    }

    private static Subnetwork service(Section section, @Nullable SubnetworkType type) {
        Set<TrafficType> traffic = section.optional("traffic", MobileConfig.TRAFFIC, Subnetwork.ALL_TRAFFIC);
        Optional<AtscClass> atscClass = section.optional("atsc-class", IdrpValues.ATSC_CLASS, Optional.empty());
        if (atscClass.isPresent() && !traffic.contains(TrafficType.ATSC)) {
            section.fault("atsc-class", "a subnetwork whose traffic leaves out atsc has no ATSC class");
        }
        return new Subnetwork(type, traffic, atscClass.orElse(null));
    }

    private static Initiator initiator(Section section, SubnetworkSettings usual) {
        if (usual.isMobile()) {
            return section.optional("initiator", INITIATOR, usual.initiator());
        }
        if (section.optional("initiator", INITIATOR).isPresent()) {
            section.fault("initiator", "on a ground subnetwork either end may call; give poll to the one that should");
        }
        return Initiator.EITHER;
    }

    private static CircuitTimers timers(Section section, boolean mobile) {
        CircuitTimers usual = CircuitTimers.DEFAULT;
        // A ground path costs no air time, and should be missed before the connection's hold timer expires.
        Duration holdingTime = mobile ? usual.holdingTime() : usual.holdingTimeWithoutIdrp();
        return new CircuitTimers(
                section.optional("holding-time", IdrpValues.HOLD_TIME, holdingTime),
                section.optional("holding-time-without-idrp", IdrpValues.HOLD_TIME, usual.holdingTimeWithoutIdrp()),
                section.optional("watchdog", PAUSE_OR_NONE, usual.watchdog()),
                section.optional("idle-time", PAUSE_OR_NONE, usual.idle()),
                section.optional("call-retry", PAUSE, usual.callRetry()),
                section.optional("poll-interval", PAUSE, usual.pollInterval()));
    }

    private static void checkRole(Section section, boolean mobile, Role role) {
        if (mobile && role == Role.GROUND) {
            section.fault("type", "a mobile subnetwork needs [bis] role = air-ground or airborne");
        } else if (!mobile && role == Role.AIRBORNE) {
            section.fault("type", "an airborne router has no ground subnetwork");
        }
    }

    /** The type's values, or a word that stands for none of them. */
    private static <T> ValueType<Optional<T>> orWord(ValueType<T> type, String word) {
        return new ValueType<>(
                text -> {
                    try {
                        return text.equalsIgnoreCase(word) ? Optional.empty() : Optional.of(type.parse(text));
                    } catch (IllegalArgumentException wrong) {
                        throw new IllegalArgumentException(wrong.getMessage() + ", or " + word, wrong);
                    }
                },
                value -> value.map(type::print).orElse(word));
    }

    private static InetAddress host(String text) {
        InetAddress address = NetUtil.createInetAddressFromIpAddressString(text);
        if (address == null) {
            throw new IllegalArgumentException("expected an IP address");
        }
        return address;
    }
}
