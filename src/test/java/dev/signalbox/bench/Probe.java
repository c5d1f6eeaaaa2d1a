package dev.signalbox.bench;

import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Tools;
import java.io.IOException;
import java.net.InetAddress;
import java.util.List;
import org.snmp4j.CommunityTarget;
import org.snmp4j.PDU;
import org.snmp4j.Snmp;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.smi.VariableBinding;
import org.snmp4j.transport.DefaultUdpTransportMapping;

/** Reads one number again and again. A process for each snmpget would take the CPU that is being measured. */
final class Probe implements AutoCloseable {
    private final Snmp client;
    private final CommunityTarget<UdpAddress> agent;
    private final OID instance;

    Probe(int port, String name) throws IOException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        instance = new OID(oid(name));
        agent = new CommunityTarget<>(new UdpAddress(loopback, port), new OctetString("public"));
        agent.setVersion(SnmpConstants.version2c);
        agent.setTimeout(60_000);
        client = new Snmp(new DefaultUdpTransportMapping(new UdpAddress(loopback, 0)));
        client.listen();
    }

    static String oid(String name) {
        List<String> command = List.of(Tools.require("snmptranslate"), "-On", "-IR", name);
        return Program.run(command, NetSnmp.ENVIRONMENT).ok().strip().substring(1);
    }

    long read() throws IOException {
        PDU request = new PDU(PDU.GET, List.of(new VariableBinding(instance)));
        return client.send(request, agent).getResponse().get(0).getVariable().toLong();
    }

    void awaitAtLeast(long value) {
        Shipped.until(() -> read() >= value);
    }

    @Override
    public void close() throws IOException {
        client.close();
    }
}
