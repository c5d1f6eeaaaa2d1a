package dev.signalbox.node.mobile;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Snpa;
import dev.signalbox.config.ini.Values;
import dev.signalbox.config.mobile.SubnetworkConfig;
import dev.signalbox.manage.Interface;
import dev.signalbox.manage.StartupFailure;
import dev.signalbox.mobile.sme.Attachment;
import dev.signalbox.mobile.sme.IsSme;
import dev.signalbox.node.NodeContext;
import dev.signalbox.node.idrp.GrePort;
import java.net.InetSocketAddress;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/** One subnetwork's sockets and its row in IF-MIB. Used on the loop. */
final class SubnetworkPort {
    private static final Logger LOG = LogManager.getLogger();

    private final NodeContext node;
    private final IsSme sme;
    private final Attachment attachment;
    private final Interface row;
    private volatile SubnetworkConfig config;
    private @Nullable GrePort socket;
    private @Nullable EventListener events;
    private boolean started;
    private boolean closed;

    SubnetworkPort(NodeContext node, IsSme sme, Nsap net, SubnetworkConfig config) {
        this.node = node;
        this.sme = sme;
        this.config = config;
        attachment = sme.attach(config.settings(), this::send);
        String name = config.settings().name();
        String text = "ATN subnetwork " + name + " on " + Values.ENDPOINT.print(config.listen());
        row = node.interfaces()
                .add(
                        new Interface.Description(config.index(), name, text, Interface.Kind.TUNNEL, 0, net.octets()),
                        this::update);
    }

    SubnetworkConfig config() {
        return config;
    }

    /** The result fails with a {@link StartupFailure} that names the key. */
    CompletableFuture<Void> bind() {
        CompletableFuture<Void> udp = GrePort.open(
                        node.loop().eventLoop(),
                        config.listen(),
                        GrePort.LARGE_BUFFERS,
                        row.in(),
                        row.out(),
                        attachment::receive)
                .thenAcceptAsync(this::adopt, node.loop());
        return CompletableFuture.allOf(naming("listen", config.listen(), udp), listenForEvents());
    }

    void start() {
        started = true;
        update();
    }

    /** {@code next} has the same name, ifIndex and UDP address. */
    void reconfigure(SubnetworkConfig next) {
        boolean moved = !next.events().equals(config.events());
        config = next;
        attachment.reconfigure(next.settings());
        if (moved) {
            closeEvents();
            logFailure(listenForEvents());
        } else if (events != null) {
            events.dropBarred();
        }
    }

    void close() {
        closed = true;
        sme.detach(attachment);
        closeEvents();
        if (socket != null) {
            socket.close();
        }
        node.interfaces().remove(row);
    }

    /** For a bind after start-up, when nobody waits for it. */
    static void logFailure(CompletableFuture<Void> binding) {
        binding.exceptionally(failure -> {
            LOG.error(Objects.requireNonNullElse(failure.getCause(), failure).getMessage());
            return null;
        });
    }

    private void adopt(GrePort opened) {
        socket = opened;
        if (closed) {
            opened.close();
        } else {
            opened.tap(node.tap());
            update();
        }
    }

    private CompletableFuture<Void> listenForEvents() {
        if (config.events().isEmpty()) {
            return CompletableFuture.completedFuture(null);
        }
        InetSocketAddress address = config.events().get();
        events = new EventListener(node.loop().eventLoop(), address, () -> config.eventsFrom(), attachment);
        return naming("events", address, events.bound());
    }

    private CompletableFuture<Void> naming(String key, InetSocketAddress address, CompletableFuture<Void> binding) {
        return binding.exceptionallyCompose(failure -> CompletableFuture.failedFuture(StartupFailure.cannotListen(
                key(config, key), address, Objects.requireNonNullElse(failure.getCause(), failure))));
    }

    static String key(SubnetworkConfig config, String key) {
        return "[subnetwork " + config.settings().name() + "] " + key;
    }

    private void closeEvents() {
        if (events != null) {
            events.close();
            events = null;
        }
    }

    private void update() {
        GrePort port = socket;
        if (port != null) {
            boolean up = started && row.adminUp();
            // The clears of a subnetwork that is going down must still get out.
            port.setEnabled(true);
            attachment.setEnabled(up);
            port.setEnabled(up);
            row.setOperUp(up);
        }
    }

    private void send(Snpa to, byte[] npdu) {
        if (socket != null) {
            socket.send(to, npdu);
        }
    }
}
