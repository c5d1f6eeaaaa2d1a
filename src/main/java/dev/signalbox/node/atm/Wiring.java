package dev.signalbox.node.atm;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.InterfaceKind;
import dev.signalbox.atm.settings.Port;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.config.atm.PortConfig;
import dev.signalbox.config.atm.SwitchConfig;
import dev.signalbox.config.atm.TopologyFile;
import dev.signalbox.manage.Interface;
import dev.signalbox.node.atm.link.LinePlan;
import dev.signalbox.node.atm.link.LinkMessages;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a switch's configuration asks of one interface. */
record Wiring(Interface.Description description, LinePlan plan) {
    private static final int BITS_A_CELL = 53 * Byte.SIZE;

    /** By ifIndex. */
    static Map<Integer, Wiring> of(SwitchConfig config) {
        Topology.Switch self = config.settings().self();
        return Stream.concat(
                        config.settings().topology().linksAt(self.name()).stream()
                                .map(link -> ofLink(link, self, config.network())),
                        config.ports().stream().map(port -> ofPort(port, self)))
                .collect(Collectors.toMap(wiring -> wiring.description.index(), Function.identity()));
    }

    private static Wiring ofLink(Topology.Link link, Topology.Switch self, TopologyFile network) {
        Topology.End near = link.endAt(self.name());
        Topology.End far = link.endAwayFrom(self.name());
        AtmAddress neighbour =
                network.topology().find(far.switchName()).orElseThrow().address();
        var hellos = new LinePlan.Hellos(
                LinkMessages.hello(self.address(), near.ifIndex(), neighbour, far.ifIndex()),
                LinkMessages.hello(neighbour, far.ifIndex(), self.address(), near.ifIndex()));
        boolean dials = self.address().octets().compareTo(neighbour.octets()) < 0;
        return new Wiring(
                describe(near.ifIndex(), link.name(), "PNNI link to " + far, link.capacity(), self.address()),
                new LinePlan(
                        Optional.of(hellos),
                        dials ? Optional.of(network.signallingOf(far.switchName())) : Optional.empty(),
                        Optional.empty()));
    }

    private static Wiring ofPort(PortConfig config, Topology.Switch self) {
        Port port = config.port();
        int ifIndex = port.ifIndex();
        Optional<LinePlan.Hellos> hellos = port.kind() == InterfaceKind.AINI
                ? Optional.of(new LinePlan.Hellos(LinkMessages.KEEPALIVE, LinkMessages.KEEPALIVE))
                : Optional.empty();
        return new Wiring(
                describe(ifIndex, "port-" + ifIndex, port.kind() + " port", port.capacity(), self.portAddress(ifIndex)),
                new LinePlan(hellos, config.connect(), config.listen()));
    }

    private static Interface.Description describe(
            int ifIndex, String name, String text, long capacity, AtmAddress address) {
        long speed = capacity == Topology.UNLIMITED ? 0 : capacity * BITS_A_CELL;
        return new Interface.Description(ifIndex, name, text, Interface.Kind.ATM, speed, address.octets());
    }
}
