package dev.signalbox.snmp.transport;

import dev.signalbox.config.snmp.Endpoint;
import dev.signalbox.config.snmp.Transport;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.IoEventLoop;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.timeout.ReadTimeoutHandler;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Listens on one TCP or TLS endpoint. */
final class StreamListener extends ChannelInitializer<SocketChannel> implements Listener {
    static final int MAX_CONNECTIONS = 64;

    private final Transport transport;
    private final Duration maxSilence;
    private final Supplier<Tls> tls;
    private final Inbound inbound;
    private final Runnable refused;
    private final Set<Connection> connections = new LinkedHashSet<>();
    private final Channel server;

    StreamListener(
            IoEventLoop loop, Endpoint at, Duration maxSilence, Supplier<Tls> tls, Inbound inbound, Runnable refused)
            throws IOException {
        this.transport = at.transport();
        this.maxSilence = maxSilence;
        this.tls = tls;
        this.inbound = inbound;
        this.refused = refused;
        ChannelFuture bound = new ServerBootstrap()
                .group(loop)
                .channel(NioServerSocketChannel.class)
                .option(ChannelOption.AUTO_READ, false)
                .childHandler(this)
                .bind(at.address())
                .awaitUninterruptibly();
        if (!bound.isSuccess()) {
            throw new IOException(bound.cause().getMessage(), bound.cause());
        }
        server = bound.channel();
    }

    @Override
    protected void initChannel(SocketChannel channel) {
        if (connections.size() >= MAX_CONNECTIONS) {
            refused.run();
            // The oldest stranger goes, so that silent connections cannot lock managers out.
            Optional<Connection> stranger =
                    connections.stream().filter(Connection::isStranger).findFirst();
            if (stranger.isEmpty()) {
                channel.close();
                return;
            }
            connections.remove(stranger.get());
            stranger.get().close();
        }
        var connection = new Connection(channel, new Endpoint(transport, channel.remoteAddress()), inbound);
        connections.add(connection);
        channel.closeFuture().addListener(closed -> connections.remove(connection));
        channel.pipeline()
                .addLast(new ReadTimeoutHandler(maxSilence.toMillis(), TimeUnit.MILLISECONDS))
                .addLast(connection);
        if (transport == Transport.TLS) {
            tls.get().secure(channel);
        }
    }

    @Override
    public void start() {
        server.config().setAutoRead(true);
    }

    @Override
    public void close() {
        server.close();
        List.copyOf(connections).forEach(Connection::close);
    }
}
