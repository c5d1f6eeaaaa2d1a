package dev.signalbox.snmp.target;

import dev.signalbox.config.ini.Values;
import dev.signalbox.config.snmp.Endpoint;
import dev.signalbox.config.snmp.Transport;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.wire.Octets;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Optional;
import org.snmp4j.agent.mo.snmp.TransportDomains;

/** An endpoint as a TDomain and a TAddress (RFC 3417, RFC 3419, RFC 6353). */
final class TransportAddresses {
    private static final Oid UDP_CLASSIC = Oid.of(TransportDomains.snmpUDPDomain.getValue());
    private static final Oid UDP_IPV4 = Oid.of(TransportDomains.transportDomainUdpIpv4.getValue());
    private static final Oid UDP_IPV6 = Oid.of(TransportDomains.transportDomainUdpIpv6.getValue());
    private static final Oid TCP_IPV4 = Oid.of(TransportDomains.transportDomainTcpIpv4.getValue());
    private static final Oid TCP_IPV6 = Oid.of(TransportDomains.transportDomainTcpIpv6.getValue());
    private static final Oid TLS = Oid.of(TransportDomains.snmpTLSTCPDomain.getValue());
    private static final int PORT_OCTETS = 2;

    private TransportAddresses() {}

    static Oid domain(Endpoint endpoint) {
        boolean version4 = endpoint.host() instanceof Inet4Address;
        return switch (endpoint.transport()) {
            case UDP -> version4 ? UDP_CLASSIC : UDP_IPV6;
            case TCP -> version4 ? TCP_IPV4 : TCP_IPV6;
            case TLS -> TLS;
        };
    }

    static Octets address(Endpoint endpoint) {
        int port = endpoint.address().getPort();
        return endpoint.transport() == Transport.TLS
                ? Octets.utf8(Values.ENDPOINT.print(endpoint.address()))
                : Octets.copyOf(endpoint.host().getAddress()).concat(Octets.of(port >> Byte.SIZE, port));
    }

    /** Empty unless they spell a UDP or TCP port of one host. A TLS receiver needs the certificate that a file names. */
    static Optional<Endpoint> endpoint(Oid domain, Octets address) {
        boolean version4 = List.of(UDP_CLASSIC, UDP_IPV4, TCP_IPV4).contains(domain);
        int hostOctets = version4 ? 4 : 16;
        if (!(version4 || List.of(UDP_IPV6, TCP_IPV6).contains(domain))
                || address.length() != hostOctets + PORT_OCTETS) {
            return Optional.empty();
        }
        Transport transport = List.of(TCP_IPV4, TCP_IPV6).contains(domain) ? Transport.TCP : Transport.UDP;
        int port = address.get(hostOctets) << Byte.SIZE | address.get(hostOctets + 1);
        try {
            InetAddress host =
                    InetAddress.getByAddress(address.slice(0, hostOctets).toArray());
            return port == 0 || host.isAnyLocalAddress()
                    ? Optional.empty()
                    : Optional.of(new Endpoint(transport, new InetSocketAddress(host, port)));
        } catch (UnknownHostException impossible) {
            throw new IllegalStateException("an address of 4 or 16 octets was refused", impossible);
        }
    }
}
