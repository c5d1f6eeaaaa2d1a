package dev.signalbox.snmp;

import static dev.signalbox.testing.Patience.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Patience;
import dev.signalbox.testing.Ports;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Tools;
import dev.signalbox.wire.Octets;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.snmp4j.PDU;

/** UDP and TCP, over IPv4 and IPv6. */
class TransportsTest {
    private static final String BASIC = LocalAgent.COMMUNITIES + LocalAgent.ADMIN;

    private LocalAgent agent;

    @AfterEach
    void close() {
        agent.close();
    }

    @Test
    void udpAndTcpServeEveryVersionOnBothFamilies() {
        agent = new LocalAgent(", udp:[::1]:PORT, tcp:127.0.0.1:PORT, tcp:[::1]:PORT\n" + BASIC);
        agent.garden.plant(100);

        for (String host : List.of("udp6:[::1]:", "tcp:127.0.0.1:", "tcp6:[::1]:")) {
            var version3 = new NetSnmp(host + agent.port, LocalAgent.v3Options("admin"));
            version3.set("sysLocation.0", "s", host);

            assertThat(new NetSnmp(host + agent.port, "-v1", "-cpublic").get("sysLocation.0"))
                    .isEqualTo(host);
            assertThat(version3.walk(Garden.TABLE)).hasSize(400);
        }
    }

    @Test
    void aReplyLeavesFromTheAddressThatWasAsked() throws IOException {
        agent = new LocalAgent(", udp:127.0.0.2:PORT\n" + BASIC);

        try (DatagramSocket socket = Packets.socket()) {
            for (String host : List.of("127.0.0.1", "127.0.0.2")) {
                Packets.send(socket, host, agent.port, Packets.getUpTime(1));

                assertThat(Packets.receive(socket).getSocketAddress())
                        .isEqualTo(new InetSocketAddress(host, agent.port));
            }
        }
    }

    @Test
    void tcpRequestsAreFoundWhereverTheStreamIsCutAndAnOverlongOneEndsIt() throws IOException {
        agent = new LocalAgent(", tcp:127.0.0.1:PORT\n" + BASIC);
        var stream = new ByteArrayOutputStream();
        for (int id = 1; id <= 200; id++) {
            stream.write(Packets.getUpTime(id));
        }
        stream.write(Octets.hex("30 83 010000").toArray());

        try (Socket socket = connect()) {
            socket.setTcpNoDelay(true);
            byte[] bytes = stream.toByteArray();
            for (int at = 0, size = 1; at < bytes.length; at += size, size = size * 3 / 2 + 1) {
                socket.getOutputStream().write(bytes, at, Math.min(size, bytes.length - at));
            }
            ByteBuffer answers = ByteBuffer.wrap(socket.getInputStream().readAllBytes());

            for (int id = 1; id <= 200; id++) {
                assertThat(Packets.decode(answers).getRequestID().getValue()).isEqualTo(id);
            }
        }
    }

    @Test
    void aManagerThatReadsNoAnswersIsNoLongerServedWhileOthersAre() throws IOException {
        agent = new LocalAgent(", tcp:127.0.0.1:PORT\n" + BASIC);
        agent.garden.plant(4000);
        PDU bulk = Packets.pdu(PDU.GETBULK, 1, Packets.named(Garden.TABLE));
        bulk.setMaxRepetitions(4000);

        try (Socket socket = connect()) {
            for (int i = 0; i < 1000; i++) {
                socket.getOutputStream().write(Packets.message(1, "public", bulk));
            }
            var last = new AtomicLong();

            // Once it has stalled, the only packet counted between two polls is the poll.
            Patience.await().until(() -> last.getAndSet(agent.v2c().getNumber("snmpInPkts.0")) + 1 == last.get());
            assertThat(last.get()).isLessThan(1000);
        }
    }

    @Test
    void strangersHoldingEveryConnectionKeepNoManagerOut() throws IOException {
        agent = new LocalAgent(", tcp:127.0.0.1:PORT\n" + BASIC);
        List<Socket> strangers = new ArrayList<>();
        try (Socket earlier = connect()) {
            assertAnswers(earlier);
            while (strangers.size() < 63) {
                strangers.add(connect());
                strangers
                        .get(strangers.size() - 1)
                        .getOutputStream()
                        .write(Packets.message(1, "a guess", Packets.pdu(PDU.GET, 1)));
            }
            Patience.await().until(() -> agent.v2c().getNumber("snmpInBadCommunityNames.0") == 63);

            try (Socket later = connect()) {
                assertAnswers(later);
            }

            assertAnswers(earlier);
            assertThat(strangers.get(0).getInputStream().read()).isEqualTo(-1);
            assertThat(agent.v2c().getNumber("sbConnectionsRefused.0")).isOne();
        } finally {
            for (Socket socket : strangers) {
                socket.close();
            }
        }
    }

    @Test
    void connectionsPastTheLimitAreClosedAndCounted() throws IOException {
        agent = new LocalAgent(", tcp:127.0.0.1:PORT\n" + BASIC);
        List<Socket> sockets = new ArrayList<>();
        try {
            while (sockets.size() < 64) {
                sockets.add(connect());
                assertAnswers(sockets.get(sockets.size() - 1));
            }
            sockets.add(connect());

            assertThat(sockets.get(64).getInputStream().read()).isEqualTo(-1);
            assertThat(agent.v2c().getNumber("sbConnectionsRefused.0")).isOne();
        } finally {
            for (Socket socket : sockets) {
                socket.close();
            }
        }
    }

    @Test
    void aReloadMovesAListenerOrElseChangesNothing() throws Exception {
        agent = new LocalAgent(", udp:127.0.0.2:PORT\n" + BASIC);
        try (DatagramSocket taken = Packets.socket()) {
            String busy = "udp:127.0.0.1:" + taken.getLocalPort();

            assertThatThrownBy(() -> agent.reload(", tcp:127.0.0.1:PORT, " + busy + "\nlocation = moved\n" + BASIC))
                    .hasMessageContaining("cannot listen on " + busy);
        }
        assertThat(new NetSnmp("udp:127.0.0.2:" + agent.port, "-v2c", "-cpublic").get("sysLocation.0"))
                .isEmpty();

        agent.reload(", udp:[::1]:PORT\nlocation = moved\n" + BASIC);

        assertThat(new NetSnmp("udp6:[::1]:" + agent.port, "-v2c", "-cpublic").get("sysLocation.0"))
                .isEqualTo("moved");
        eventually(() -> new DatagramSocket(new InetSocketAddress("127.0.0.2", agent.port)).close());
    }

    @Test
    void notificationsReachReceiversOverIpv6AndWaitForOneOverTcp() {
        int port = Ports.free();
        agent = new LocalAgent(BASIC + """
                [receiver six]
                address = udp:[::1]:%1$d
                community = six
                [receiver stream]
                address = tcp:127.0.0.1:%1$d
                type = inform
                community = stream
                """.formatted(port));
        String command = "%s -f -n -Lo -C --disableAuthorization=yes -F %%P%%v\n udp6:[::1]:%d,tcp:127.0.0.1:%<d"
                .formatted(Tools.require("snmptrapd"), port);

        try (Program daemon =
                Program.start(List.of(command.split(" ")), NetSnmp.ENVIRONMENT).awaitOutput("NET-SNMP version")) {
            agent.addLink(1);

            eventually(() -> assertThat(daemon.out())
                    .containsPattern("community six.*linkUp")
                    .containsPattern("community stream.*coldStart"));
        }
    }

    private static void assertAnswers(Socket socket) throws IOException {
        socket.getOutputStream().write(Packets.getUpTime(1));
        byte[] header = socket.getInputStream().readNBytes(2);
        assertThat(header).hasSize(2).startsWith(0x30);
        assertThat(socket.getInputStream().readNBytes(header[1])).hasSize(header[1]);
    }

    private Socket connect() throws IOException {
        var socket = new Socket("127.0.0.1", agent.port);
        socket.setSoTimeout((int) Patience.LIMIT.toMillis());
        return socket;
    }
}
