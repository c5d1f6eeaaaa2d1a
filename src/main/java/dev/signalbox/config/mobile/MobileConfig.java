package dev.signalbox.config.mobile;

import dev.signalbox.clnp.Prefix;
import dev.signalbox.clnp.TrafficType;
import dev.signalbox.config.idrp.BisConfig;
import dev.signalbox.config.idrp.IdrpValues;
import dev.signalbox.config.ini.ConfigFile;
import dev.signalbox.config.ini.Required;
import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.idrp.settings.ImportPolicy;
import dev.signalbox.idrp.settings.Role;
import dev.signalbox.idrp.settings.Subnetwork;
import dev.signalbox.mobile.AircraftId;
import dev.signalbox.mobile.Capacity;
import dev.signalbox.mobile.LookupEntry;
import dev.signalbox.mobile.Station;
import dev.signalbox.mobile.fleet.FleetSettings;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The [mobile], [subnetwork], [lookup] and [fleet] sections. Every router has this, if only with the defaults. */
public record MobileConfig(
        Station station,
        Capacity capacity,
        List<SubnetworkConfig> subnetworks,
        List<LookupEntry> lookup,
        Optional<FleetSettings> fleet) {
    public static final ValueType<Integer> MAX_AIRCRAFT = Values.integer(1, Capacity.MOST_AIRCRAFT);
    public static final ValueType<Duration> RETENTION =
            Values.duration(Capacity.SHORTEST_RETENTION, Capacity.LONGEST_RETENTION);

    static final ValueType<Set<TrafficType>> TRAFFIC = Values.setOf(TrafficType.class, Values.choice(TrafficType.class))
            .where(types -> !types.isEmpty(), "expected all, or at least one traffic type");

    private static final int MAX_SUBNETWORKS = 64;

    /** Empty if the file has no router, or has a fault. */
    public static Optional<MobileConfig> read(ConfigFile file, Optional<BisConfig> bis) {
        if (file.section("bis").isEmpty()) {
            file.refuseWithout("bis", "mobile", "subnetwork", "lookup", "fleet");
            return Optional.empty();
        }
        Optional<Role> role = bis.map(BisConfig::role);
        Section mobile = file.requiredSection("mobile");
        var capacity = new Capacity(
                mobile.optional("max-aircraft", MAX_AIRCRAFT, Capacity.DEFAULT.maxAircraft()),
                mobile.optional("retention", RETENTION, Capacity.DEFAULT.retention()));
        boolean idrp = mobile.optional("idrp", Values.YES_NO, true);
        if (!idrp && role.filter(each -> each != Role.AIRBORNE).isPresent()) {
            mobile.fault("idrp", "only a router with [bis] role = airborne can do without IDRP");
        }
        List<SubnetworkConfig> subnetworks = subnetworks(file, role);
        List<LookupEntry> lookup = file.sections("lookup").stream()
                .flatMap(section -> lookupEntry(section, idrp).stream())
                .toList();
        Optional<FleetSettings> fleet = file.section("fleet").flatMap(FleetConfig::read);
        return bis.map(router -> new Station(router.net(), router.role() == Role.AIRBORNE, idrp))
                .map(station -> checked(file, station, !subnetworks.isEmpty()))
                .map(station -> new MobileConfig(station, capacity, subnetworks, lookup, fleet));
    }

    private static Station checked(ConfigFile file, Station station, boolean hasSubnetworks) {
        Section bis = file.requiredSection("bis");
        if (hasSubnetworks && station.idrp() && station.net().selector() == AircraftId.WITHOUT_IDRP) {
            bis.fault(
                    "net", "the selector fe tells the ground that there is no IDRP; for that, set [mobile] idrp = no");
        }
        return station;
    }

    private static List<SubnetworkConfig> subnetworks(ConfigFile file, Optional<Role> role) {
        Map<Integer, SubnetworkConfig> byIndex = new LinkedHashMap<>();
        for (Section section : file.sections("subnetwork")) {
            SubnetworkConfig.read(section, role).ifPresent(subnetwork -> {
                SubnetworkConfig other = byIndex.putIfAbsent(subnetwork.index(), subnetwork);
                if (other != null) {
                    section.fault(
                            "if-index",
                            "[subnetwork " + other.settings().name() + "] already has ifIndex " + other.index()
                                    + "; give each its own port, or set if-index");
                }
            });
        }
        if (byIndex.size() > MAX_SUBNETWORKS) {
            file.fault("a router has at most " + MAX_SUBNETWORKS + " subnetworks");
        }
        return List.copyOf(byIndex.values());
    }

    private static Optional<LookupEntry> lookupEntry(Section section, boolean idrp) {
        Prefix routers = section.optional("routers", IdrpValues.PREFIX, Prefix.DEFAULT);
        Required<List<Prefix>> destinations = section.required(
                "destinations", IdrpValues.PREFIXES.where(list -> !list.isEmpty(), "expected at least one prefix"));
        int preference = section.optional("preference", IdrpValues.PREFERENCE, ImportPolicy.DEFAULT_PREFERENCE);
        Set<TrafficType> traffic = section.optional("traffic", TRAFFIC, Subnetwork.ALL_TRAFFIC);
        if (idrp) {
            section.fault("only an aircraft with [mobile] idrp = no has a look-up table");
        }
        return section.build(() -> new LookupEntry(routers, destinations.get(), preference, traffic));
    }
}
