package dev.signalbox.node.atm;

import dev.signalbox.config.ini.Values;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.StartupFailure;
import dev.signalbox.manage.Transaction;
import dev.signalbox.node.NodeLoop;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelFutureListener;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** A switch's listening sockets, by address. A reload changes only those whose address comes or goes. */
final class Listeners {
    private static final Logger LOG = LogManager.getLogger();

    private final Function<InetSocketAddress, ServerBootstrap> bootstraps;
    private final Map<InetSocketAddress, Channel> bound = new ConcurrentHashMap<>();

    Listeners(Function<InetSocketAddress, ServerBootstrap> bootstraps) {
        this.bootstraps = bootstraps;
    }

    /** @param addresses by the key that gives each */
    void bind(Map<String, InetSocketAddress> addresses) throws StartupFailure {
        for (Map.Entry<String, InetSocketAddress> each : addresses.entrySet()) {
            bound.put(
                    each.getValue(), NodeLoop.bind(bootstraps.apply(each.getValue()), each.getValue(), each.getKey()));
        }
    }

    void start() {
        bound.values().forEach(listener -> listener.config().setAutoRead(true));
    }

    void reload(Transaction transaction, Map<String, InetSocketAddress> addresses) throws Refusal {
        if (Set.copyOf(addresses.values()).size() < addresses.size()) {
            throw new Refusal(Refusal.Reason.INCONSISTENT, "two ATM listeners have the same address");
        }
        for (Map.Entry<String, InetSocketAddress> each : addresses.entrySet()) {
            if (!bound.containsKey(each.getValue())) {
                tryOut(each.getKey(), each.getValue());
            }
        }
        transaction.onCommit(() -> {
            List.copyOf(bound.keySet()).stream()
                    .filter(old -> !addresses.containsValue(old))
                    .forEach(this::unbind);
            addresses.values().stream().filter(next -> !bound.containsKey(next)).forEach(this::bindOnLoop);
        });
    }

    void close() {
        List.copyOf(bound.keySet()).forEach(this::unbind);
    }

    /** The socket is not kept, since another part may yet refuse the reload. */
    private static void tryOut(String key, InetSocketAddress address) throws Refusal {
        try (var trial = new ServerSocket()) {
            trial.setReuseAddress(true);
            trial.bind(address);
        } catch (IOException taken) {
            throw new Refusal(
                    Refusal.Reason.INCONSISTENT,
                    String.valueOf(
                            StartupFailure.cannotListen(key, address, taken).getMessage()));
        }
    }

    private void bindOnLoop(InetSocketAddress address) {
        ChannelFuture binding = bootstraps.apply(address).bind(address);
        binding.addListener(done -> {
            if (done.isSuccess()) {
                bound.put(address, binding.channel());
                binding.channel().config().setAutoRead(true);
            } else {
                LOG.error(
                        "cannot listen on {}: {}",
                        Values.ENDPOINT.print(address),
                        done.cause().getMessage());
            }
        });
    }

    private void unbind(InetSocketAddress address) {
        Channel listener = bound.remove(address);
        if (listener != null) {
            listener.close().addListener(ChannelFutureListener.CLOSE);
        }
    }
}
