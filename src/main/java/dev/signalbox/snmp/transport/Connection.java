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

    /** An answer costs time in step with its size, so a large one is a whole turn. */
    private static final int ANSWER_OCTETS_PER_TURN = 8 * 1024;

    private final Channel channel;
    private final Endpoint endpoint;
    private final Inbound inbound;
    private final ByteBuf pending = Unpooled.buffer(0);
    private boolean draining;
    private boolean turnDue;
    private int answerOctets;
    private boolean admitted;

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
    public void admitted() {
        admitted = true;
    }

    boolean isStranger() {
        return !admitted;
    }

    void close() {
        channel.close();
    }

    @Override
    public boolean send(byte[] message) {
        answerOctets += message.length;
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

    private void nextTurn() {
        turnDue = false;
        drain();
    }

    private void drain() {
        if (draining || turnDue) {
            return;
        }
        draining = true;
        try {
            answerOctets = 0;
            for (int taken = 1; !turnDue && channel.isWritable() && takeOne(); taken++) {
                turnDue = taken == MESSAGES_PER_TURN || answerOctets >= ANSWER_OCTETS_PER_TURN;
            }
            pending.discardSomeReadBytes();
            channel.config().setAutoRead(!turnDue && channel.isWritable());
            if (turnDue) {
                // Only a timer with some delay lets the loop serve its other sockets first.
                channel.eventLoop().schedule(this::nextTurn, 1, TimeUnit.NANOSECONDS);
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
