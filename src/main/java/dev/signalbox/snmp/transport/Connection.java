package dev.signalbox.snmp.transport;

import dev.signalbox.config.snmp.Endpoint;
import dev.signalbox.config.snmp.SnmpConfig;
import dev.signalbox.config.snmp.Transport;
import dev.signalbox.wire.MalformedPdu;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import java.nio.ByteBuffer;
import java.security.cert.X509Certificate;
import java.util.concurrent.TimeUnit;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/**
 * One TCP or TLS connection, cut into messages by their BER lengths (RFC 3430 2.1). While the peer does not read its
 * answers, no more of its requests are taken.
 */
final class Connection extends ChannelInboundHandlerAdapter implements Peer {
    private static final Logger LOG = LogManager.getLogger(Connection.class);
    private static final int SEQUENCE = 0x30;
    private static final int MESSAGES_PER_TURN = 16;

    private final Channel channel;
    private final Endpoint endpoint;
    private final Inbound inbound;
    private final ByteBuf pending = Unpooled.buffer(0);
    private boolean draining;

    Connection(Channel channel, Endpoint endpoint, Inbound inbound) {
        this.channel = channel;
        this.endpoint = endpoint;
        this.inbound = inbound;
    }

    @Override
    public Endpoint endpoint() {
        return endpoint;
    }

    @Override
    public @Nullable X509Certificate certificate() {
        return endpoint.transport() == Transport.TLS ? Tls.peerOf(channel) : null;
    }

    @Override
    public boolean send(byte[] message) {
        channel.writeAndFlush(Unpooled.wrappedBuffer(message));
        return channel.isActive();
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object data) {
        ByteBuf bytes = (ByteBuf) data;
        pending.writeBytes(bytes);
        bytes.release();
        drain();
    }

    @Override
    public void channelWritabilityChanged(ChannelHandlerContext context) {
        drain();
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        LOG.debug("closing the connection with {}: {}", endpoint, cause.toString());
        channel.close();
    }

    private void drain() {
        if (draining) {
            return;
        }
        draining = true;
        try {
            int taken = 0;
            while (taken < MESSAGES_PER_TURN && channel.isWritable() && takeOne()) {
                taken++;
            }
            pending.discardSomeReadBytes();
            channel.config().setAutoRead(taken < MESSAGES_PER_TURN && channel.isWritable());
            if (taken == MESSAGES_PER_TURN) {
                // A timer, unlike a task, lets the loop serve its other sockets first.
                channel.eventLoop().schedule(this::drain, 0, TimeUnit.NANOSECONDS);
            }
        } catch (MalformedPdu e) {
            LOG.debug("closing the connection with {}: {}", endpoint, e.getMessage());
            pending.clear();
            channel.close();
        } finally {
            draining = false;
        }
    }

    private boolean takeOne() throws MalformedPdu {
        int size = sizeOfFirst(pending);
        if (size > pending.readableBytes()) {
            return false;
        }
        byte[] message = new byte[size];
        pending.readBytes(message);
        inbound.accept(this, ByteBuffer.wrap(message));
        return true;
    }

    /** The size of the first message, or of as much of its header as is needed to tell. */
    static int sizeOfFirst(ByteBuf bytes) throws MalformedPdu {
        int at = bytes.readerIndex();
        if (bytes.readableBytes() < 2) {
            return 2;
        }
        int first = bytes.getUnsignedByte(at + 1);
        if (bytes.getByte(at) != SEQUENCE || first == 0x80 || first > 0x84) {
            throw new MalformedPdu("not the start of an SNMP message");
        }
        if (first < 0x80) {
            return 2 + first;
        }
        int header = 2 + first - 0x80;
        if (bytes.readableBytes() < header) {
            return header;
        }
        long length = 0;
        for (int i = 2; i < header; i++) {
            length = length << Byte.SIZE | bytes.getUnsignedByte(at + i);
        }
        if (header + length > SnmpConfig.MAX_MESSAGE_SIZE) {
            throw new MalformedPdu("a message of " + length + " octets is too long");
        }
        return header + (int) length;
    }
}
