package dev.signalbox.node.mobile;

import dev.signalbox.config.NodeConfig;
import dev.signalbox.config.ini.Values;
import dev.signalbox.config.mobile.MobileConfig;
import dev.signalbox.config.mobile.SubnetworkConfig;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.StartupFailure;
import dev.signalbox.manage.Transaction;
import dev.signalbox.manage.mobile.MobileControl;
import dev.signalbox.mobile.MobileEvent;
import dev.signalbox.mobile.sme.IsSme;
import dev.signalbox.node.NodeContext;
import dev.signalbox.node.Part;
import dev.signalbox.node.idrp.RouterPart;
import dev.signalbox.snmp.mib.mobile.AtnMib;
import dev.signalbox.view.Broadcast;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Route initiation in a node: the IS-SME over the node's router, its subnetworks' sockets, and its MIB. */
public final class MobilePart implements Part {
    private final NodeContext node;
    private final MobileConfig initial;
    private final Broadcast<MobileEvent> events = new Broadcast<>();
    private final IsSme sme;
    private final MobileControl control;
    private final Map<Integer, SubnetworkPort> ports = new ConcurrentSkipListMap<>();
    private Optional<Fleet> fleet = Optional.empty();

    public MobilePart(NodeContext node, MobileConfig config, RouterPart router) {
        this.node = node;
        initial = config;
        sme = new IsSme(
                config.station(),
                node.loop(),
                router.router().bis(),
                router.router().forwarder(),
                events);
        control = new MobileControl(node.store(), sme, config.capacity());
        router.events().subscribe(sme::onIdrpEvent);
        AtnMib.declare(node.mibs(), sme, control, events);
        node.loop().await(() -> {
            control.apply();
            sme.setLookup(config.lookup());
            config.subnetworks().forEach(this::add);
        });
    }

    /** Any thread may read its views and counts. */
    public IsSme sme() {
        return sme;
    }

    /** Joins and leaves, on the loop. */
    public Broadcast<MobileEvent> events() {
        return events;
    }

    @Override
    public void bind() throws StartupFailure {
        for (SubnetworkPort port : ports.values()) {
            try {
                CompletableFuture.supplyAsync(port::bind, node.loop())
                        .thenCompose(Function.identity())
                        .join();
            } catch (CompletionException failed) {
                if (failed.getCause() instanceof StartupFailure failure) {
                    throw failure;
                }
                throw failed;
            }
        }
        if (initial.fleet().isPresent()) {
            fleet = Optional.of(Fleet.open(initial.fleet().get(), node.loop()));
        }
    }

    @Override
    public void start() {
        node.loop().await(() -> ports.values().forEach(SubnetworkPort::start));
        fleet.ifPresent(Fleet::takeOff);
    }

    @Override
    public void reload(Transaction transaction, NodeConfig nextNode) throws Refusal {
        MobileConfig next = nextNode.mobile().orElseThrow();
        if (next.station().idrp() != initial.station().idrp()) {
            throw Part.needsRestart("[mobile] idrp");
        }
        if (!next.fleet().equals(initial.fleet())) {
            throw Part.needsRestart("[fleet]");
        }
        for (SubnetworkConfig subnetwork : next.subnetworks()) {
            checkSockets(subnetwork);
        }
        control.reload(transaction, next.capacity());
        transaction.onCommit(() -> apply(next));
    }

    @Override
    public List<String> listeners() {
        return Stream.concat(
                        ports.values().stream()
                                .map(SubnetworkPort::config)
                                .map(each -> each.settings().name() + " " + Values.ENDPOINT.print(each.listen())),
                        initial.fleet().stream().map(each -> "a fleet of " + each.aircraft()))
                .toList();
    }

    @Override
    public void close() {
        fleet.ifPresent(Fleet::close);
        node.loop().await(() -> ports.values().forEach(SubnetworkPort::close));
    }

    private SubnetworkPort add(SubnetworkConfig config) {
        var port = new SubnetworkPort(node, sme, initial.station().net(), config);
        ports.put(config.index(), port);
        return port;
    }

    private void apply(MobileConfig next) {
        sme.setLookup(next.lookup());
        for (SubnetworkPort port : List.copyOf(ports.values())) {
            if (next.subnetworks().stream().noneMatch(wanted -> isSame(port.config(), wanted))) {
                ports.remove(port.config().index());
                port.close();
            }
        }
        for (SubnetworkConfig wanted : next.subnetworks()) {
            SubnetworkPort kept = ports.get(wanted.index());
            if (kept != null) {
                kept.reconfigure(wanted);
            } else {
                SubnetworkPort added = add(wanted);
                SubnetworkPort.logFailure(added.bind());
                added.start();
            }
        }
    }

    private static boolean isSame(SubnetworkConfig one, SubnetworkConfig other) {
        return one.index() == other.index()
                && one.listen().equals(other.listen())
                && one.settings().name().equals(other.settings().name());
    }

    /** Tries each new address, so that a busy port refuses the whole reload. */
    private void checkSockets(SubnetworkConfig wanted) throws Refusal {
        Optional<SubnetworkConfig> holder = ports.values().stream()
                .map(SubnetworkPort::config)
                .filter(held -> held.listen().equals(wanted.listen()))
                .findAny();
        if (holder.isPresent() && !isSame(holder.get(), wanted)) {
            throw Part.needsRestart("the name or if-index of [subnetwork "
                    + holder.get().settings().name() + "]");
        }
        if (holder.isEmpty()) {
            try {
                new DatagramSocket(wanted.listen()).close();
            } catch (IOException busy) {
                throw cannotListen(wanted, "listen", wanted.listen(), busy);
            }
        }
        InetSocketAddress events = wanted.events().orElse(null);
        if (events != null && !holder.flatMap(SubnetworkConfig::events).equals(wanted.events())) {
            try {
                new ServerSocket(events.getPort(), 1, events.getAddress()).close();
            } catch (IOException busy) {
                throw cannotListen(wanted, "events", events, busy);
            }
        }
    }

    private static Refusal cannotListen(
            SubnetworkConfig config, String key, InetSocketAddress address, IOException cause) {
        StartupFailure failure = StartupFailure.cannotListen(SubnetworkPort.key(config, key), address, cause);
        return new Refusal(Refusal.Reason.INCONSISTENT, String.valueOf(failure.getMessage()));
    }
}
