package dev.signalbox.mobile.pdu;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Options;
import dev.signalbox.clnp.TrafficType;
import dev.signalbox.clnp.pdu.Hello;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The IS Hello of ISO 9542. On a subnetwork's port it also stands in for the X.25 call request, accept and clear.
 *
 * @param holdingTime whole seconds for which the receiver may trust it; zero clears the circuit
 * @param capability what a ground router says that the subnetwork carries
 * @param idle on a clear: the circuit was only unused, and its sender has not left
 */
public record Ish(Duration holdingTime, Nsap net, @Nullable Capability capability, boolean idle) {
    private static final int SUBNETWORK_CAPABILITY = 0x81;
    private static final int RESERVED_TRAFFIC_BITS = 0xe0;
    /** Our own option, in place of the X.25 diagnostic code. Whoever skips it sees an ordinary clear. */
    private static final int CLEARING_CAUSE = 0x8f;

    private static final Octets IDLE_TIMER = Octets.of(1);

    /** The mobile subnetwork capability option. Only a subnetwork that carries ATSC has a class. */
    public record Capability(
            Set<TrafficType> traffic, @Nullable AtscClass atscClass) {
        public Capability {
            traffic = Set.copyOf(traffic);
            atscClass = traffic.contains(TrafficType.ATSC) ? atscClass : null;
        }

        private static Capability decode(Octets option) throws MalformedPdu {
            var in = new WireReader(option);
            Set<TrafficType> traffic = TrafficType.fromBits(in.u8("traffic types"));
            int classes = traffic.contains(TrafficType.ATSC) ? in.u8("ATSC classes") : 0;
            return new Capability(
                    traffic, AtscClass.fromBits(classes).stream().findFirst().orElse(null));
        }

        private Octets encode() {
            int types = RESERVED_TRAFFIC_BITS | TrafficType.toBits(traffic);
            if (!traffic.contains(TrafficType.ATSC)) {
                return Octets.of(types);
            }
            return Octets.of(types, atscClass == null ? 0 : atscClass.bit());
        }
    }

    public static Ish clear(Nsap net) {
        return new Ish(Duration.ZERO, net, null, false);
    }

    public static Ish idleClear(Nsap net) {
        return new Ish(Duration.ZERO, net, null, true);
    }

    public boolean isClear() {
        return holdingTime.isZero();
    }

    public static Ish decode(byte[] pdu) throws MalformedPdu {
        Hello hello = Hello.decode(pdu);
        if (hello.sender() != Hello.Sender.INTERMEDIATE_SYSTEM) {
            throw new MalformedPdu("it is an end system's hello");
        }
        Octets capability = hello.options().get(SUBNETWORK_CAPABILITY);
        return new Ish(
                hello.holdingTime(),
                hello.addresses().get(0),
                capability == null ? null : Capability.decode(capability),
                IDLE_TIMER.equals(hello.options().get(CLEARING_CAUSE)));
    }

    public byte[] encode() {
        Options options = Options.NONE;
        if (capability != null) {
            options = options.with(SUBNETWORK_CAPABILITY, capability.encode());
        }
        if (idle) {
            options = options.with(CLEARING_CAUSE, IDLE_TIMER);
        }
        return Hello.ish(net, holdingTime, options).encode();
    }
}
