package dev.signalbox.atm.settings;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a switch is built from. Filters, soft PVCs and whatever else managers change are given by commands instead.
 *
 * @param name which switch of the topology this is
 * @param maxCalls the most calls that it carries or is setting up at once; the next is refused with cause 47
 */
public record SwitchSettings(
        String name, Topology topology, List<Port> ports, ReroutingOptions rerouting, Timers timers, int maxCalls) {
    /** Leaves room for two connections a call among a link's 23-bit call references. */
    public static final int MOST_CALLS = 4_000_000;

    public SwitchSettings {
        ports = List.copyOf(ports);
        if (topology.find(name).isEmpty()) {
            throw new IllegalArgumentException("the topology has no switch named " + name);
        }
        if (maxCalls < 1 || maxCalls > MOST_CALLS) {
            throw new IllegalArgumentException("the call limit runs from 1 to " + MOST_CALLS);
        }
        Topology.distinct(
                Stream.concat(
                        ports.stream().map(Port::ifIndex),
                        topology.linksAt(name).stream()
                                .map(link -> link.endAt(name).ifIndex())),
                "two interfaces have ifIndex ");
    }

    public SwitchSettings(String name, Topology topology, List<Port> ports) {
        this(name, topology, ports, ReroutingOptions.DEFAULT, Timers.DEFAULT, MOST_CALLS);
    }

    public Topology.Switch self() {
        return topology.find(name).orElseThrow();
    }
}
