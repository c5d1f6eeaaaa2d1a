package dev.signalbox.cli.ping;

import dev.signalbox.cli.CommandFailure;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Snpa;
import dev.signalbox.clnp.forward.Forwarder;
import dev.signalbox.clnp.pdu.ClnpPdu;
import dev.signalbox.clnp.pdu.Hello;
import dev.signalbox.manage.Interface.Traffic;
import dev.signalbox.node.NodeLoop;
import dev.signalbox.node.idrp.GrePort;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;

/** An end system on a router's port. It learns the router's NET, and makes its own address known, by ES-IS. */
final class Attachment implements AutoCloseable {
    /** An address under the local AFI, which only draws the router's hello. */
    private static final Nsap ANONYMOUS = Nsap.parse("49.0000");

    private static final int SYSTEM_ID_OCTETS = 6;
    private static final int MAX_WAITING = 1024;

    /** @param nanos when it arrived */
    record Arrival(ClnpPdu pdu, long nanos) {}

    private record EndSystem(Nsap address, Nsap router, Forwarder forwarder) {}

    private final NodeLoop loop = new NodeLoop("ping");
    private final BlockingQueue<Nsap> hellos = new ArrayBlockingQueue<>(1);
    private final BlockingQueue<Arrival> arrivals = new ArrayBlockingQueue<>(MAX_WAITING);
    private final Snpa router;
    private final Duration timeout;
    private final GrePort port;
    private volatile @Nullable EndSystem self;

    Attachment(Snpa router, Duration timeout) throws CommandFailure {
        this.router = router;
        this.timeout = timeout;
        var local = new InetSocketAddress(router.host().isLoopbackAddress() ? router.host() : null, 0);
        try {
            port = GrePort.bind(
                    loop.eventLoop(), local, GrePort.LARGE_BUFFERS, new Traffic(), new Traffic(), this::receive);
        } catch (IOException failure) {
            loop.close();
            throw new CommandFailure("cannot open a UDP socket: " + failure.getMessage(), failure);
        }
    }

    /** @param wanted null to take an address beside the router's */
    void attach(@Nullable Nsap wanted) throws CommandFailure, InterruptedException {
        port.send(router, Hello.esh(ANONYMOUS, Duration.ofSeconds(1)).encode());
        Nsap net = hellos.poll(timeout.toNanos(), TimeUnit.NANOSECONDS);
        if (net == null) {
            throw new CommandFailure(
                    "no router answered at " + router + ". Check that --via is its [bis] listen address,"
                            + " that its interface is up, and that [bis] end-systems allows this host");
        }
        Nsap address = wanted == null ? beside(net) : wanted;
        var forwarder = new Forwarder(
                address, loop, (destination, demand) -> net, pdu -> arrivals.offer(new Arrival(pdu, loop.nanos())));
        forwarder.addLink(net, npdu -> port.send(router, npdu));
        self = new EndSystem(address, net, forwarder);
    }

    Nsap address() {
        return attached().address();
    }

    Nsap routerNet() {
        return attached().router();
    }

    long nanos() {
        return loop.nanos();
    }

    /** A hello goes first each time, so that the router can send the answer back even if it has just restarted. */
    void send(ClnpPdu pdu) {
        loop.await(() -> {
            port.send(router, Hello.esh(address(), timeout.plusSeconds(2)).encode());
            attached().forwarder().originate(pdu);
        });
    }

    /** The next PDU for this system, or null once {@link #nanos} reaches the deadline. */
    @Nullable
    Arrival next(long deadline) throws InterruptedException {
        return arrivals.poll(deadline - nanos(), TimeUnit.NANOSECONDS);
    }

    @Override
    public void close() {
        loop.await(() -> {
            if (self != null) {
                port.send(router, Hello.esh(address(), Duration.ZERO).encode());
            }
            port.close();
        });
        loop.close();
    }

    private void receive(Snpa from, byte[] npdu) {
        EndSystem system = self;
        if (system != null && !Hello.isEsIs(npdu)) {
            system.forwarder().receive(npdu);
        } else if (system == null) {
            try {
                Hello.decode(npdu).addresses().forEach(hellos::offer);
            } catch (MalformedPdu notAHello) {
                LogManager.getLogger().debug("no hello from {}: {}", from, notAHello.getMessage());
            }
        }
    }

    private EndSystem attached() {
        return Objects.requireNonNull(self);
    }

    /** The router's NET with a random system id: in its area, and so wherever routes to the router lead. */
    private static Nsap beside(Nsap net) throws CommandFailure {
        int area = net.length() - SYSTEM_ID_OCTETS - 1;
        if (area < 1) {
            throw new CommandFailure(
                    "the router's NET " + net + " is too short to derive an address from; give --source");
        }
        byte[] system = new byte[SYSTEM_ID_OCTETS];
        new Random().nextBytes(system);
        return new Nsap(
                net.octets().slice(0, area).concat(Octets.copyOf(system)).concat(Octets.of(1)));
    }
}
