package dev.signalbox.atm.settings;

import dev.signalbox.atm.model.InterfaceKind;
import dev.signalbox.wire.Octets;
import java.util.List;

/**
 * An interface that leads out of the routing domain: a UNI or an AINI.
 *
 * @param reaches address prefixes behind it, besides its own port address; the empty prefix is a default route
 * @param capacity in cells a second each way, or {@link Topology#UNLIMITED}
 * @param assignsChannels whether this end picks the VPI and VCI: true on a UNI, and at one end of an AINI
 * @param subscribed whether its user may ask for rerouting services (af-cs-0173 9.2.1)
 * @param maxCalls the most signalled calls that it holds at once; soft PVC ends do not count
 */
public record Port(
        int ifIndex,
        InterfaceKind kind,
        List<Octets> reaches,
        long capacity,
        boolean assignsChannels,
        boolean subscribed,
        int maxCalls) {
    public static final int DEFAULT_MAX_CALLS = 32_768;

    public Port {
        if (kind == InterfaceKind.PNNI) {
            throw new IllegalArgumentException("a port is a UNI or an AINI; PNNI links belong in the topology");
        }
        if (ifIndex < 1 || capacity < 0 || maxCalls < 0 || maxCalls > SwitchSettings.MOST_CALLS) {
            throw new IllegalArgumentException("a port's ifIndex, capacity or call limit is out of range");
        }
        reaches = List.copyOf(reaches);
    }

    public static Port uni(int ifIndex) {
        return new Port(ifIndex, InterfaceKind.UNI, List.of(), Topology.UNLIMITED, true, true, DEFAULT_MAX_CALLS);
    }
}
