package dev.signalbox.node.cmip;

import dev.signalbox.cmip.agent.Agent;
import dev.signalbox.cmip.agent.Association;
import dev.signalbox.cmip.agent.Link;
import dev.signalbox.config.ini.Values;
import dev.signalbox.node.NodeLoop;
import dev.signalbox.time.Timer;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.netty.channel.socket.SocketChannel;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** One manager's TCP connection, joined to its association. */
final class TcpLink extends SimpleChannelInboundHandler<ByteBuf> implements Link {
    private static final Logger LOG = LogManager.getLogger();

    /** How long the peer has to take the last PDU. Closing on unread input would reset the connection and lose it. */
    private static final Duration LINGER = Duration.ofSeconds(2);

    private final SocketChannel channel;
    private final NodeLoop loop;
    private final Semaphore lingering;
    private final String origin;
    private final Association association;
    private boolean flushDue;

    /** @param lingering the places for connections that wait to close; without one, a connection closes at once */
    TcpLink(SocketChannel channel, Agent agent, NodeLoop loop, Semaphore lingering) {
        this.lingering = lingering;
        this.channel = channel;
        this.loop = loop;
        origin = Values.ENDPOINT.print(channel.remoteAddress());
        association = agent.accept(this);
    }

    /** Everything sent in one turn of the loop goes out in one write. */
    @Override
    public void send(byte[] bytes) {
        channel.write(Unpooled.wrappedBuffer(bytes));
        if (!flushDue) {
            flushDue = true;
            loop.execute(() -> {
                flushDue = false;
                channel.flush();
            });
        }
    }

    @Override
    public void close() {
        if (!channel.isActive() || !lingering.tryAcquire()) {
            channel.flush().close();
            return;
        }
        Timer limit = loop.schedule(LINGER, channel::close);
        channel.closeFuture().addListener(closed -> {
            limit.cancel();
            lingering.release();
        });
        channel.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(sent -> {
            channel.shutdownOutput();
            closeIfBothEnded();
        });
    }

    @Override
    public boolean isWritable() {
        return channel.isWritable();
    }

    @Override
    public String origin() {
        return origin;
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, ByteBuf bytes) {
        association.receive(ByteBufUtil.getBytes(bytes));
    }

    @Override
    public void channelWritabilityChanged(ChannelHandlerContext context) {
        if (channel.isWritable()) {
            association.writable();
        }
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext context, Object event) {
        if (event instanceof ChannelInputShutdownEvent) {
            association.inputEnded();
            closeIfBothEnded();
        }
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {

        association.disconnected();
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        if (!(cause instanceof IOException)) {
            LOG.error("a CMIP connection failed", cause);
        }
        channel.close();
    }

    private void closeIfBothEnded() {
        if (channel.isShutdown()) {
            channel.close();
        }
    }
}
