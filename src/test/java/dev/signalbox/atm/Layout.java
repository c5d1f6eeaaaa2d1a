package dev.signalbox.atm;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.Capability;
import dev.signalbox.atm.model.InterfaceKind;
import dev.signalbox.atm.settings.Port;
import dev.signalbox.atm.settings.ReroutingOptions;
import dev.signalbox.atm.settings.SwitchSettings;
import dev.signalbox.atm.settings.Timers;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Builds topologies for tests. Switches are named by letters; at each, the link to switch a has ifIndex 1, the link to
 * b has 2, and so on, and there is a UNI at {@link #UNI}.
 */
final class Layout {
    static final int UNI = 100;
    static final int AINI = 101;

    private final Map<String, Topology.Link> links = new LinkedHashMap<>();
    private final Map<String, String> domains = new TreeMap<>();
    private final Map<String, List<Octets>> reaches = new HashMap<>();
    private final Map<String, List<Port>> ports = new HashMap<>();
    private final Map<String, ReroutingOptions> options = new HashMap<>();
    private Timers timers = Timers.DEFAULT.withSoftPvcs(Duration.ofSeconds(1), Duration.ZERO);
    private int maxCalls = SwitchSettings.MOST_CALLS;

    /** Such as "a-b b-c:20": links, with a weight of 10 unless one is given. A lone letter is a switch. */
    static Layout of(String description) {
        var layout = new Layout();
        for (String link : description.split(" ", -1)) {
            layout.domains.put(link.substring(0, 1), Topology.Switch.DEFAULT_DOMAIN);
            if (link.length() > 1) {
                int weight = link.length() > 3 ? Integer.parseInt(link.substring(4)) : 10;
                layout.link(link.substring(0, 3), weight, Topology.UNLIMITED, 0, 0);
            }
        }
        return layout;
    }

    /** The best way from a to c is through b. */
    static Layout ring() {
        return of("a-b b-c a-d:20 d-c:20");
    }

    static AtmAddress address(String name) {
        return AtmAddress.parse("39%024x02%010x00".formatted(ifIndexTo(name), ifIndexTo(name)));
    }

    static AtmAddress userAt(String name) {
        return new Topology.Switch(name, address(name)).portAddress(UNI);
    }

    static int ifIndexTo(String name) {
        return name.charAt(0) - 'a' + 1;
    }

    /** Adds or replaces a link, with its delays in microseconds. */
    Layout link(String name, int weight, long capacity, int delay, int variation) {
        String a = name.substring(0, 1);
        String b = name.substring(2, 3);
        domains.putIfAbsent(a, Topology.Switch.DEFAULT_DOMAIN);
        domains.putIfAbsent(b, Topology.Switch.DEFAULT_DOMAIN);
        links.put(
                name,
                new Topology.Link(
                        name,
                        new Topology.End(a, ifIndexTo(b)),
                        new Topology.End(b, ifIndexTo(a)),
                        weight,
                        capacity,
                        Duration.ofNanos(delay * 1000L),
                        Duration.ofNanos(variation * 1000L)));
        return this;
    }

    Layout domain(String domain, String switches) {
        switches.chars().forEach(name -> domains.put(Character.toString(name), domain));
        return this;
    }

    /** An AINI at one switch, behind which lie the other switches named. */
    Layout aini(String name, String switchesBehind, boolean assignsChannels) {
        List<Octets> prefixes = switchesBehind
                .chars()
                .mapToObj(behind -> address(Character.toString(behind)).octets().slice(0, 13))
                .toList();
        reaches.put(name, prefixes);
        return ports(
                name,
                Port.uni(UNI),
                new Port(AINI, InterfaceKind.AINI, prefixes, Topology.UNLIMITED, assignsChannels, true, 1000));
    }

    Layout ports(String name, Port... all) {
        ports.put(name, List.of(all));
        return this;
    }

    Layout options(String name, ReroutingOptions chosen) {
        options.put(name, chosen);
        return this;
    }

    Layout supporting(String name, Capability... capabilities) {
        return options(name, ReroutingOptions.DEFAULT.withCapabilities(Set.of(capabilities)));
    }

    Layout timers(Timers chosen) {
        timers = chosen;
        return this;
    }

    Layout maxCalls(int limit) {
        maxCalls = limit;
        return this;
    }

    Topology topology() {
        return new Topology(
                domains.entrySet().stream()
                        .map(each -> new Topology.Switch(
                                each.getKey(),
                                address(each.getKey()),
                                each.getValue(),
                                reaches.getOrDefault(each.getKey(), List.of())))
                        .toList(),
                List.copyOf(links.values()));
    }

    SwitchSettings settings(String name) {
        return new SwitchSettings(
                name,
                topology(),
                ports.getOrDefault(name, List.of(Port.uni(UNI))),
                options.getOrDefault(name, ReroutingOptions.DEFAULT),
                timers,
                maxCalls);
    }
}
