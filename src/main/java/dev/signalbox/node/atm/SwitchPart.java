package dev.signalbox.node.atm;

import dev.signalbox.atm.AtmSwitch;
import dev.signalbox.atm.status.AtmEvent;
import dev.signalbox.config.NodeConfig;
import dev.signalbox.config.atm.SwitchConfig;
import dev.signalbox.config.ini.Values;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.StartupFailure;
import dev.signalbox.manage.Transaction;
import dev.signalbox.manage.atm.ManagedSwitch;
import dev.signalbox.node.NodeContext;
import dev.signalbox.node.Part;
import dev.signalbox.node.atm.link.Connection;
import dev.signalbox.node.atm.link.Line;
import dev.signalbox.node.atm.link.Reception;
import dev.signalbox.node.atm.link.Sockets;
import dev.signalbox.snmp.mib.atm.AtmMibs;
import dev.signalbox.view.Broadcast;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A node's ATM switch. */
final class SwitchPart implements AtmPart {
    private final NodeContext node;
    private final AtmSwitch engine;
    private final ManagedSwitch managed;
    private final Map<Integer, Line> lines = new HashMap<>();
    private final Broadcast<AtmEvent> events = new Broadcast<>();
    private final Sockets sockets;
    private final Reception reception;
    private final Listeners listeners;
    private volatile SwitchConfig config;

    SwitchPart(NodeContext node, SwitchConfig initial) {
        this.node = node;
        config = initial;

        engine = new AtmSwitch(initial.settings(), node.loop(), new SplittableRandom(), this::send, events);
        managed = new ManagedSwitch(node.store(), initial, engine);
        events.subscribe(AtmMibs.declareSwitch(node.mibs(), managed));
        sockets = new Sockets(node.loop().eventLoop(), node.tap(), () -> config.linkTimeout());
        reception = new Reception(lines.values(), node.loop());
        listeners = new Listeners(address -> sockets.listener(connection -> accept(address, connection)));
        Wiring.of(initial).values().forEach(this::addLine);
    }

    @Override
    public Optional<AtmSwitch> engine() {
        return Optional.of(engine);
    }

    @Override
    public Broadcast<AtmEvent> events() {
        return events;
    }

    @Override
    public void bind() throws StartupFailure {
        listeners.bind(config.listeners());
    }

    @Override
    public void start() {
        node.loop().await(() -> {
            lines.values().forEach(Line::start);
            managed.start();
            listeners.start();
        });
    }

    @Override
    public void reload(Transaction transaction, NodeConfig file) throws Refusal {
        if (!(file.atm().orElseThrow() instanceof SwitchConfig next)) {
            throw Part.needsRestart("the presence of [atm]");
        }
        if (!next.settings().name().equals(config.settings().name())) {
            throw Part.needsRestart("[atm] switch");
        }
        listeners.reload(transaction, next.listeners());
        managed.reload(transaction, next, rebuilt -> rewire(next, rebuilt));
    }

    @Override
    public List<String> listeners() {
        InetSocketAddress signalling =
                config.network().signallingOf(config.settings().name());
        return Stream.concat(
                        Stream.of("PNNI " + Values.ENDPOINT.print(signalling)),
                        config.ports().stream()
                                .flatMap(port -> port.listen().stream()
                                        .map(address -> port.port().kind() + " " + Values.ENDPOINT.print(address))))
                .toList();
    }

    @Override
    public void close() {
        node.loop().await(() -> {
            listeners.close();
            lines.values().forEach(Line::close);
        });
    }

    private void send(int ifIndex, byte[] message) {
        Line line = lines.get(ifIndex);
        if (line != null) {
            line.send(message);
        }
    }

    private void accept(InetSocketAddress listener, Connection connection) {
        lines.values().stream()
                .filter(line -> line.plan().listen().equals(Optional.of(listener)))
                .findFirst()
                .ifPresentOrElse(line -> line.accept(connection), () -> reception.accept(connection));
    }

    private void rewire(SwitchConfig next, Set<Integer> rebuilt) {
        config = next;
        Map<Integer, Wiring> wanted = new HashMap<>(Wiring.of(next));
        Map.copyOf(lines).forEach((ifIndex, line) -> {
            Wiring wiring = wanted.get(ifIndex);
            if (wiring != null && wiring.plan().equals(line.plan()) && !rebuilt.contains(ifIndex)) {
                line.describe(wiring.description());
                wanted.remove(ifIndex);
            } else {
                lines.remove(ifIndex);
                line.remove();
            }
        });
        wanted.values().forEach(wiring -> addLine(wiring).start());
    }

    private Line addLine(Wiring wiring) {
        int ifIndex = wiring.description().index();
        var line = new Line(node, sockets, wiring.description(), wiring.plan(), new Line.User() {
            @Override
            public void enabled(boolean adminUp) {
                if (config.ports().stream().anyMatch(port -> port.port().ifIndex() == ifIndex)) {
                    engine.setPortEnabled(ifIndex, adminUp);
                }
                if (!adminUp) {
                    engine.failLink(ifIndex);
                }
            }

            @Override
            public void up() {
                engine.linkUp(ifIndex);
            }

            @Override
            public void receive(byte[] message) {
                engine.receive(ifIndex, message);
            }

            @Override
            public void down() {
                engine.linkDown(ifIndex);
            }
        });
        lines.put(ifIndex, line);
        return line;
    }
}
