package dev.signalbox.snmp.notify;

import dev.signalbox.config.snmp.Endpoint;
import dev.signalbox.log.SparingLog;
import dev.signalbox.snmp.access.Policy;
import dev.signalbox.snmp.message.EngineIdentity;
import dev.signalbox.snmp.usm.Users;
import dev.signalbox.time.Scheduler;
import io.netty.channel.IoEventLoop;
import io.netty.util.NetUtil;
import java.net.DatagramSocket;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.SocketException;
import java.util.function.Supplier;

/** What all of one agent's receivers share. */
public record Originator(
        IoEventLoop loop,
        Scheduler timers,
        EngineIdentity engine,
        Users users,
        Supplier<Policy> policy,
        SparingLog log) {
    /** The address that the agent listens on, where it can reach the receiver, since an NMS knows the node by it. */
    InetAddress sourceFor(Endpoint receiver) {
        InetAddress to = receiver.host();
        return policy.get().config().listen().stream()
                .map(Endpoint::host)
                .filter(own -> own.getClass() == to.getClass()
                        && !own.isAnyLocalAddress()
                        && own.isLoopbackAddress() == to.isLoopbackAddress())
                .findFirst()
                .orElseGet(() -> to.isLoopbackAddress()
                        ? to
                        : NetUtil.createInetAddressFromIpAddressString(to instanceof Inet4Address ? "0.0.0.0" : "::"));
    }

    /** Where the host is left to choose the source, the one that it would choose now. Nothing is sent to find out. */
    static InetAddress actualSource(InetAddress source, Endpoint receiver) {
        if (!source.isAnyLocalAddress()) {
            return source;
        }
        try (var probe = new DatagramSocket()) {
            probe.connect(receiver.address());
            return probe.getLocalAddress();
        } catch (SocketException noRoute) {
            return source;
        }
    }
}
