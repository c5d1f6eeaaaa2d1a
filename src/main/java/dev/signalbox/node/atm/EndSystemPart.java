package dev.signalbox.node.atm;

import dev.signalbox.atm.EndSystem;
import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.Capability;
import dev.signalbox.config.NodeConfig;
import dev.signalbox.config.atm.CallConfig;
import dev.signalbox.config.atm.EndSystemConfig;
import dev.signalbox.config.ini.Values;
import dev.signalbox.manage.Interface;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import dev.signalbox.manage.atm.Filters;
import dev.signalbox.node.NodeContext;
import dev.signalbox.node.Part;
import dev.signalbox.node.atm.link.Line;
import dev.signalbox.node.atm.link.LinePlan;
import dev.signalbox.node.atm.link.Sockets;
import dev.signalbox.snmp.mib.atm.AtmMibs;
import dev.signalbox.time.Timer;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A node's ATM end system. It answers calls, and keeps its configured ones up. */
final class EndSystemPart implements AtmPart {
    private static final Duration RETRY = Duration.ofSeconds(1);

    private final NodeContext node;
    private final EndSystem engine;
    private final Filters filters;
    private final Line line;
    private final Map<CallConfig, Caller> callers = new LinkedHashMap<>();
    private volatile EndSystemConfig config;
    private Timer retry = Timer.STOPPED;
    private boolean connected;

    EndSystemPart(NodeContext node, EndSystemConfig initial) {
        this.node = node;
        config = initial;
        AtmAddress own = initial.address().orElse(null);
        engine = new EndSystem(EndSystemConfig.IF_INDEX, own, initial.timers(), node.loop(), this::send, this::note);
        filters = new Filters(node.store(), initial.filters(), () -> Capability.ALL, engine::setFilters);
        AtmMibs.declareEndSystem(node.mibs(), engine, filters, () -> config.rerouting());
        line = new Line(
                node,
                new Sockets(node.loop().eventLoop(), node.tap(), () -> Sockets.USUAL_PATIENCE),
                new Interface.Description(
                        EndSystemConfig.IF_INDEX,
                        "uni",
                        "UNI to " + Values.ENDPOINT.print(initial.connect()),
                        Interface.Kind.ATM,
                        0,
                        own == null ? Octets.EMPTY : own.octets()),
                new LinePlan(Optional.empty(), Optional.of(initial.connect()), Optional.empty()),
                new Uni());
    }

    @Override
    public Optional<EndSystem> endSystem() {
        return Optional.of(engine);
    }

    @Override
    public void bind() {
        // An end system only dials.
    }

    @Override
    public void start() {
        node.loop().await(() -> {
            filters.start();
            apply(config);
            line.start();
        });
    }

    @Override
    public void reload(Transaction transaction, NodeConfig file) throws Refusal {
        if (!(file.atm().orElseThrow() instanceof EndSystemConfig next)) {
            throw Part.needsRestart("the presence of [end-system]");
        }
        if (!next.connect().equals(config.connect())
                || !next.address().equals(config.address())
                || !next.timers().equals(config.timers())) {
            throw Part.needsRestart("[end-system] connect, address or a timer");
        }
        filters.reload(transaction, next.filters());
        transaction.onCommit(() -> apply(next));
    }

    @Override
    public List<String> listeners() {
        return List.of();
    }

    @Override
    public void close() {
        node.loop().await(() -> {
            retry.cancel();
            callers.clear();
            engine.releaseAll();
            line.close();
        });
    }

    private void send(byte[] message) {
        line.send(message);
    }

    private void apply(EndSystemConfig next) {
        config = next;
        engine.setAnswering(next.answers());
        engine.setRerouting(next.rerouting());
        Map.copyOf(callers).forEach((run, caller) -> {
            if (!next.calls().contains(run)) {
                callers.remove(run);
                caller.release();
            }
        });
        next.calls().forEach(run -> callers.putIfAbsent(run, new Caller(engine, run)));
        place();
    }

    private void note(EndSystem.Event event) {
        callers.values().forEach(caller -> caller.note(event));
        if (event instanceof EndSystem.Event.Cleared && !retry.isRunning()) {
            retry = node.loop().schedule(RETRY, this::place);
        }
    }

    private void place() {
        if (connected) {
            callers.values().forEach(Caller::place);
        }
    }

    private final class Uni implements Line.User {
        @Override
        public void enabled(boolean adminUp) {
            if (!adminUp) {
                engine.failLink();
            }
        }

        @Override
        public void up() {
            connected = true;
            engine.linkUp();
            place();
        }

        @Override
        public void receive(byte[] message) {
            engine.receive(message);
        }

        @Override
        public void down() {
            connected = false;
            engine.linkDown();
        }
    }
}
