package dev.signalbox.node.idrp;

import dev.signalbox.clnp.Snpa;
import dev.signalbox.clnp.pdu.Hello;
import dev.signalbox.config.NodeConfig;
import dev.signalbox.config.idrp.BisConfig;
import dev.signalbox.config.ini.Values;
import dev.signalbox.idrp.IdrpEvent;
import dev.signalbox.manage.Interface;
import dev.signalbox.manage.Interfaces;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.StartupFailure;
import dev.signalbox.manage.Transaction;
import dev.signalbox.manage.idrp.IdrpManager;
import dev.signalbox.node.NodeContext;
import dev.signalbox.node.Part;
import dev.signalbox.snmp.mib.idrp.IdrpMib;
import dev.signalbox.view.Broadcast;
import dev.signalbox.wire.MalformedPdu;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/** A node's router: its engines, its port and its managed objects. */
public final class RouterPart implements Part {
    private static final Logger LOG = LogManager.getLogger();

    private final NodeContext node;
    private final Broadcast<IdrpEvent> events = new Broadcast<>();
    private final Router router;
    private final GroundLinks links;
    private final LocalSystems localSystems;
    private final IdrpManager manager;
    private volatile @Nullable Socket socket;
    private boolean strangerLogged;

    private record Socket(GrePort port, Interface row) {}

    public RouterPart(NodeContext node, BisConfig config) {
        this.node = node;
        router = CompletableFuture.supplyAsync(() -> new Router(config.bis(), node.loop(), events), node.loop())
                .join();
        links = new GroundLinks(router, this::send);
        localSystems = new LocalSystems(router, node.loop(), this::send);
        manager = new IdrpManager(node.store(), node.loop(), config, router.bis(), events, links);
        IdrpMib.declare(node.mibs(), manager, router.forwarder().counters());
    }

    /** For use on the node's loop. */
    public Router router() {
        return router;
    }

    public IdrpManager manager() {
        return manager;
    }

    /** Every event of the BIS, on the loop. {@link IdrpManager#news} has those worth a manager's attention. */
    public Broadcast<IdrpEvent> events() {
        return events;
    }

    @Override
    public void bind() throws StartupFailure {
        BisConfig config = manager.inFile();
        InetSocketAddress listen = config.listen();
        if (listen != null) {
            String text = "CLNP in GRE-in-UDP on " + Values.ENDPOINT.print(listen);
            var description = new Interface.Description(
                    Interfaces.BIS_INDEX,
                    "bis",
                    text,
                    Interface.Kind.TUNNEL,
                    0,
                    config.net().octets());
            Interface row = node.interfaces().add(description, this::followAdminStatus);
            try {
                GrePort port = GrePort.bind(
                        node.loop().eventLoop(), listen, GrePort.LARGE_BUFFERS, row.in(), row.out(), this::receive);
                port.tap(node.tap());
                socket = new Socket(port, row);
            } catch (IOException failure) {
                throw StartupFailure.cannotListen("[bis] listen", listen, failure);
            }
        }
    }

    @Override
    public void start() {
        node.loop().await(() -> {
            manager.start();
            followAdminStatus();
        });
    }

    @Override
    public void reload(Transaction transaction, NodeConfig next) throws Refusal {
        BisConfig config = next.bis().orElseThrow();
        requireSame(config, "[bis] net", BisConfig::net);
        requireSame(config, "[bis] role", BisConfig::role);
        requireSame(config, "[bis] listen", file -> Optional.ofNullable(file.listen()));
        manager.reload(transaction, config);
    }

    @Override
    public List<String> listeners() {
        return Stream.ofNullable(manager.inFile().listen())
                .map(listen -> "IDRP " + Values.ENDPOINT.print(listen))
                .toList();
    }

    @Override
    public void close() {
        node.loop().await(() -> {
            router.close();
            localSystems.forgetAll();
            if (socket != null) {
                socket.port().close();
            }
        });
    }

    private void requireSame(BisConfig next, String key, Function<BisConfig, Object> setting) throws Refusal {
        if (!setting.apply(next).equals(setting.apply(manager.inFile()))) {
            throw Part.needsRestart(key);
        }
    }

    private void followAdminStatus() {
        Socket open = socket;
        if (open == null) {
            return;
        }
        boolean up = open.row().adminUp();
        // The port stays open for the CEASEs that tell the far ends.
        open.port().setEnabled(true);
        links.setUp(up);
        open.port().setEnabled(up);
        if (!up) {
            localSystems.forgetAll();
        }
        open.row().setOperUp(up);
    }

    private void send(Snpa to, byte[] npdu) {
        Socket open = socket;
        if (open != null) {
            open.port().send(to, npdu);
        }
    }

    private void receive(Snpa from, byte[] npdu) {
        Socket open = socket;
        // Before the start no neighbour is known, and an early OPEN would pass for a packet bomb.
        if (open == null || !open.row().operUp()) {
            return;
        }
        boolean mayAttach = manager.inFile().endSystems().include(from.host());
        if (Hello.isEsIs(npdu)) {
            receiveHello(from, npdu, mayAttach, open.row().in());
        } else if (mayAttach || links.leadTo(from.host())) {
            router.forwarder().receive(npdu);
        } else {
            logFirstStranger(from);
            router.forwarder().receiveFromStranger(npdu);
        }
    }

    private void receiveHello(Snpa from, byte[] npdu, boolean mayAttach, Interface.Traffic in) {
        try {
            Hello hello = Hello.decode(npdu);
            if (mayAttach) {
                localSystems.hear(from, hello);
            } else {
                in.countDiscard();
            }
        } catch (MalformedPdu malformed) {
            in.countError();
            LOG.debug("dropped an ES-IS PDU from {}: {}", from, malformed.getMessage());
        }
    }

    private void logFirstStranger(Snpa from) {
        if (!strangerLogged) {
            strangerLogged = true;
            LOG.warn(
                    "refused CLNP from {}, a host that no neighbour's address and no [bis] end-systems allows;"
                            + " idrpClnpRefusals counts any more",
                    from);
        }
    }
}
