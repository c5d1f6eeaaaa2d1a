package dev.signalbox.config.atm;

import dev.signalbox.atm.model.InterfaceKind;
import dev.signalbox.atm.settings.Port;
import dev.signalbox.atm.settings.SwitchSettings;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.config.ini.Required;
import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.wire.Octets;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;

/**
 * A [port] section. With neither address, the port only ends soft PVCs.
 *
 * @param listen where an end system or the far end of an AINI connects
 * @param connect where the far end of an AINI listens
 */
public record PortConfig(Port port, Optional<InetSocketAddress> listen, Optional<InetSocketAddress> connect) {
    private static final ValueType<InterfaceKind> TYPE =
            Values.choice(List.of(InterfaceKind.UNI, InterfaceKind.AINI), Values.choice(InterfaceKind.class)::print);

    static Optional<PortConfig> read(Section section) {
        Required<Integer> ifIndex = section.name(AtmValues.IF_INDEX);
        InterfaceKind kind = section.optional("type", TYPE, InterfaceKind.UNI);
        Optional<InetSocketAddress> listen = section.optional("listen", Values.ENDPOINT);
        Optional<InetSocketAddress> connect = section.optional("connect", Values.ENDPOINT);
        List<Octets> reaches = section.optional("reaches", AtmValues.REACHES, List.of());
        long capacity = section.optional("capacity", AtmValues.CAPACITY, Topology.UNLIMITED);
        boolean subscribed = section.optional("subscribed", Values.YES_NO, true);
        int maxCalls =
                section.optional("max-calls", Values.integer(0, SwitchSettings.MOST_CALLS), Port.DEFAULT_MAX_CALLS);
        if (kind == InterfaceKind.AINI && section.has("listen") == section.has("connect")) {
            section.fault("an AINI needs either listen or connect");
        } else if (kind == InterfaceKind.UNI && section.has("connect")) {
            section.fault("connect", "only an AINI connects; end systems connect to a UNI's listen address");
        }
        return section.build(() -> new PortConfig(
                new Port(ifIndex.get(), kind, reaches, capacity, connect.isEmpty(), subscribed, maxCalls),
                listen,
                connect));
    }
}
