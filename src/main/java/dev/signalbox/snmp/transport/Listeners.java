package dev.signalbox.snmp.transport;

import static java.util.Objects.requireNonNull;

import dev.signalbox.config.snmp.Endpoint;
import dev.signalbox.config.snmp.Transport;
import dev.signalbox.manage.StartupFailure;
import io.netty.channel.IoEventLoop;
import io.netty.util.NetUtil;
import java.io.IOException;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/** The agent's bound addresses, and the thread on which everything that arrives there is handled. */
public final class Listeners {
    private static final Logger LOG = LogManager.getLogger();
    private static final Duration MAX_SILENCE = Duration.ofMinutes(2);

    /**
     * Linux takes all of 127/8 as its own, though its interface lists only 127.0.0.1. These are the others in common
     * use: the low ones, and the one that Debian gives the host's name.
     */
    private static final List<InetAddress> UNLISTED_LOOPBACK = Stream.concat(
                    IntStream.rangeClosed(2, 16).mapToObj(host -> "127.0.0." + host), Stream.of("127.0.1.1"))
            .map(NetUtil::createInetAddressFromIpAddressString)
            .toList();

    private final IoEventLoop loop;
    private final Inbound inbound;
    private final Runnable refused;
    private final Map<Endpoint, Listener> bound = new HashMap<>();
    private volatile List<Endpoint> wanted = List.of();
    private volatile @Nullable Tls tls;
    private boolean started;

    /** @param refused told of each connection that is turned away */
    public Listeners(IoEventLoop loop, Inbound inbound, Runnable refused) {
        this.loop = loop;
        this.inbound = inbound;
        this.refused = refused;
    }

    /** Binds whichever of these endpoints is not bound yet: all of them, or none. Not for the agent's loop. */
    public synchronized void bind(List<Endpoint> endpoints) throws StartupFailure {
        for (Endpoint endpoint : sockets(endpoints)) {
            try {
                if (!bound.containsKey(endpoint)) {
                    bound.put(endpoint, open(endpoint));
                }
            } catch (IOException failure) {
                releaseUnwanted();
                throw new StartupFailure(
                        "cannot listen on " + endpoint + " ([snmp] listen): " + failure.getMessage(), failure);
            }
        }
    }

    /** From now on serves these endpoints, which have been bound, and no others. */
    public synchronized void serve(List<Endpoint> endpoints, @Nullable Tls security) {
        List<Endpoint> running = started ? sockets(wanted) : List.of();
        started = true;
        tls = security;
        wanted = endpoints;
        releaseUnwanted();
        bound.forEach((endpoint, listener) -> {
            if (!running.contains(endpoint)) {
                loop.execute(listener::start);
            }
        });
    }

    /** Lets go of whatever was bound but is not served. */
    public synchronized void releaseUnwanted() {
        List<Endpoint> kept = sockets(wanted);
        for (Endpoint endpoint : List.copyOf(bound.keySet())) {
            if (!kept.contains(endpoint)) {
                loop.execute(requireNonNull(bound.remove(endpoint))::close);
            }
        }
    }

    private Listener open(Endpoint endpoint) throws IOException {
        return endpoint.transport() == Transport.UDP
                ? new UdpListener(loop, endpoint.address(), inbound, this::hostAddresses)
                : new StreamListener(loop, endpoint, MAX_SILENCE, () -> requireNonNull(tls), inbound, refused);
    }

    private static List<Endpoint> sockets(List<Endpoint> endpoints) {
        return endpoints.stream()
                .filter(each -> endpoints.stream().noneMatch(other -> other.covers(each)))
                .toList();
    }

    /** Those of the interfaces, and those that are local without one, as far as they can be known. */
    private Set<InetAddress> hostAddresses() {
        Set<InetAddress> addresses = new HashSet<>(UNLISTED_LOOPBACK);
        wanted.stream()
                .map(Endpoint::host)
                .filter(host -> !host.isAnyLocalAddress())
                .forEach(addresses::add);
        try {
            NetworkInterface.networkInterfaces()
                    .flatMap(NetworkInterface::inetAddresses)
                    .forEach(addresses::add);
        } catch (SocketException failure) {
            LOG.debug("cannot list the host's addresses: {}", failure.toString());
        }
        return addresses;
    }
}
