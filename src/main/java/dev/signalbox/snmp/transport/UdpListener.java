package dev.signalbox.snmp.transport;

import static java.util.Objects.requireNonNull;

import io.netty.channel.IoEventLoop;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/**
 * Listens on one UDP endpoint. A reply must leave from the address that the request went to, and Java cannot learn that
 * address on a wildcard socket. So a wildcard is backed by a socket for each of the host's addresses, and a request
 * that still reaches the wildcard socket prompts a search for new ones.
 */
final class UdpListener implements Listener {
    private static final Logger LOG = LogManager.getLogger(UdpListener.class);
    private static final Duration BETWEEN_SEARCHES = Duration.ofMillis(500);

    private final IoEventLoop loop;
    private final InetAddress address;
    private final Inbound inbound;
    private final Supplier<Set<InetAddress>> hostAddresses;
    private final UdpSocket main;
    private final Map<InetAddress, UdpSocket> specific = new ConcurrentHashMap<>();
    private long lastSearch = System.nanoTime() - BETWEEN_SEARCHES.toNanos();

    UdpListener(IoEventLoop loop, InetSocketAddress at, Inbound inbound, Supplier<Set<InetAddress>> hostAddresses)
            throws IOException {
        this.loop = loop;
        this.address = at.getAddress();
        this.inbound = inbound;
        this.hostAddresses = hostAddresses;
        this.main = UdpSocket.bind(at, false, address.isAnyLocalAddress() ? this::onWildcard : inbound);
    }

    @Override
    public void start() {
        if (address.isAnyLocalAddress()) {
            search();
        }
        main.read(loop);
    }

    private void onWildcard(Peer from, ByteBuffer message) {
        if (System.nanoTime() - lastSearch >= BETWEEN_SEARCHES.toNanos()) {
            lastSearch = System.nanoTime();
            search();
        }
        inbound.accept(from, message);
    }

    private void search() {
        Set<InetAddress> present = hostAddresses.get();
        for (InetAddress known : Set.copyOf(specific.keySet())) {
            if (!present.contains(known)) {
                requireNonNull(specific.remove(known)).close();
            }
        }
        for (InetAddress each : present) {
            if (!specific.containsKey(each) && (address instanceof Inet6Address || each instanceof Inet4Address)) {
                add(each);
            }
        }
    }

    private void add(InetAddress each) {
        try {
            // The port is shared only for this moment, so that no other program can bind beside the agent.
            main.share(true);
            try {
                UdpSocket socket = UdpSocket.bind(new InetSocketAddress(each, main.port()), true, inbound);
                specific.put(each, socket);
                socket.read(loop);
            } finally {
                main.share(false);
            }
        } catch (IOException e) {
            LOG.debug("{} is left to the wildcard socket: {}", each, e.toString());
        }
    }

    @Override
    public void close() {
        main.close();
        specific.values().forEach(UdpSocket::close);
    }
}
