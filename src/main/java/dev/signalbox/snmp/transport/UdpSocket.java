package dev.signalbox.snmp.transport;

import dev.signalbox.config.snmp.Endpoint;
import dev.signalbox.config.snmp.Transport;
import io.netty.channel.IoEventLoop;
import io.netty.channel.IoRegistration;
import io.netty.channel.nio.NioIoOps;
import io.netty.channel.nio.NioSelectableChannelIoHandle;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/**
 * A datagram socket on the agent's loop. It reads into one buffer of its own, since Netty's datagram channel would
 * spend an allocation and a pipeline on every request.
 */
final class UdpSocket extends NioSelectableChannelIoHandle<DatagramChannel> {
    private static final Logger LOG = LogManager.getLogger(UdpSocket.class);
    private static final int READS_PER_TURN = 32;
    private static final ThreadLocal<ByteBuffer> BUFFER = ThreadLocal.withInitial(() -> ByteBuffer.allocate(1 << 16));

    private final DatagramChannel channel;
    private final Inbound inbound;

    private UdpSocket(DatagramChannel channel, Inbound inbound) {
        super(channel);
        this.channel = channel;
        this.inbound = inbound;
    }

    /** @param shared whether another socket of this agent may hold the same port on the wildcard address */
    static UdpSocket bind(InetSocketAddress address, boolean shared, Inbound inbound) throws IOException {
        DatagramChannel channel;
        try {
            channel = DatagramChannel.open(
                    address.getAddress() instanceof Inet4Address
                            ? StandardProtocolFamily.INET
                            : StandardProtocolFamily.INET6);
        } catch (UnsupportedOperationException e) {
            throw new IOException("this host has no IPv6", e);
        }
        UdpSocket socket = new UdpSocket(channel, inbound);
        try {
            socket.share(shared);
            channel.bind(address).configureBlocking(false);
            socket.share(false);
        } catch (IOException e) {
            socket.close();
            throw e;
        }
        return socket;
    }

    void share(boolean shared) throws IOException {
        channel.setOption(StandardSocketOptions.SO_REUSEADDR, shared);
    }

    int port() {
        return channel.socket().getLocalPort();
    }

    void read(IoEventLoop loop) {
        loop.register(this).addListener(done -> {
            if (done.getNow() instanceof IoRegistration registration) {
                registration.submit(NioIoOps.READ);
            }
        });
    }

    Peer peer(InetSocketAddress address) {
        return new Remote(new Endpoint(Transport.UDP, address), channel);
    }

    @Override
    protected void handle(DatagramChannel ready, SelectionKey key) {
        ByteBuffer buffer = BUFFER.get();
        try {
            for (int i = 0;
                    i < READS_PER_TURN && ready.receive(buffer.clear()) instanceof InetSocketAddress from;
                    i++) {
                inbound.accept(peer(from), buffer.flip());
            }
        } catch (IOException e) {
            LOG.debug("UDP receive failed: {}", e.toString());
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            LOG.debug("UDP close failed: {}", e.toString());
        }
    }

    private record Remote(Endpoint endpoint, DatagramChannel channel) implements Peer {
        @Override
        public boolean send(byte[] message) {
            try {
                return channel.send(ByteBuffer.wrap(message), endpoint.address()) > 0;
            } catch (IOException | IllegalArgumentException e) {
                LOG.debug("UDP send to {} failed: {}", endpoint, e.toString());
                return false;
            }
        }
    }
}
