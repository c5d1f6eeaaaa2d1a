package dev.signalbox.clnp;

import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;

/** A subnetwork point of attachment. Our subnetworks are UDP, so it is an IP address and a port. */
public record Snpa(InetSocketAddress address) implements Comparable<Snpa> {
    private static final int PORT_OCTETS = 2;

    /** @throws IllegalArgumentException unless there are 6 or 18 octets */
    public static Snpa of(Octets octets) {
        int split = Math.max(0, octets.length() - PORT_OCTETS);
        try {
            InetAddress host = InetAddress.getByAddress(octets.slice(0, split).toArray());
            return new Snpa(new InetSocketAddress(host, (octets.get(split) << Byte.SIZE) | octets.get(split + 1)));
        } catch (UnknownHostException wrongLength) {
            throw new IllegalArgumentException("an SNPA has 6 or 18 octets, not " + octets.length(), wrongLength);
        }
    }

    public InetAddress host() {
        return address.getAddress();
    }

    /** The IP address and then the port: 6 or 18 octets. */
    public Octets octets() {
        return new WireWriter()
                .octets(host().getAddress())
                .u16(address.getPort())
                .toOctets();
    }

    /** Length first, as an SNMP index is. */
    @Override
    public int compareTo(Snpa other) {
        return Octets.LENGTH_FIRST.compare(octets(), other.octets());
    }

    @Override
    public String toString() {
        String host = host().getHostAddress();
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort();
    }
}
