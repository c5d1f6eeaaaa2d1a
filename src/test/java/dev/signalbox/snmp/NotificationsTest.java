package dev.signalbox.snmp;

import static dev.signalbox.testing.Patience.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.Ports;
import dev.signalbox.testing.TrapReceiver;
import dev.signalbox.wire.Octets;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Notifications as snmptrapd receives them. */
class NotificationsTest {
    private static final String BASIC = LocalAgent.COMMUNITIES + LocalAgent.ADMIN;
    private static final String ENGINE = "80007ed90474657374";
    private static final String KEYS = " admin SHA-256 \"auth phrase\" AES \"privacy phrase\"";
    private static final String HARVEST = "snmpTrapOID.0 = experimental.99.0.7";

    private final TrapReceiver traps =
            new TrapReceiver(Ports.free(), "createUser -e 0x" + ENGINE + KEYS, "createUser" + KEYS);
    private LocalAgent agent;

    @AfterEach
    void close() {
        traps.close();
        agent.close();
    }

    @ParameterizedTest
    @CsvSource({
        "trap, community = public, 'TRAP2, SNMP v2c, community public'",
        "inform, community = public, 'INFORM, SNMP v2c, community public'",
        "trap, user = admin, 'TRAP2, SNMP v3, user admin'",
        "inform, user = admin, 'INFORM, SNMP v3, user admin'"
    })
    void eachKindCarriesUptimeItsOidAndThenItsInstancesInOrder(String type, String credentials, String header) {
        agent = new LocalAgent(
                "engine-id = " + ENGINE + "\n" + BASIC + receiver("nms", traps.port(), "type = " + type, credentials));

        agent.garden.harvest.accept(12);

        assertThat(traps.await(HARVEST))
                .contains(header)
                .containsPattern("\tsysUpTime\\w*(\\.0)? = \\d+\t" + HARVEST + "\texperimental.99.1.1.2.12 = \"kale\""
                        + "\texperimental.99.1.1.4.12 = 1099511627776\texperimental.99.2.0 = 12$");
        traps.await("coldStart");
        eventually(() -> assertThat(agent.v2c().getNumber("sbReceiverAcknowledged.'nms'"))
                .isEqualTo(type.equals("inform") ? 2 : 0));
    }

    @Test
    void version1TrapsAreTranslatedAndLeaveCounter64Out() throws IOException {
        try (DatagramSocket socket = Packets.socket()) {
            agent = new LocalAgent(receiver("nms", traps.port(), "version = 1", "community = public")
                    + receiver("raw", socket.getLocalPort(), "version = 1", "community = public"));

            agent.garden.harvest.accept(12);

            assertThat(traps.await("kale"))
                    .contains("SNMP v1", "experimental.99\t", "experimental.99.2.0 = 12")
                    .doesNotContain("99.1.1.4");
            // agent-addr, generic-trap and specific-trap: coldStart(0), and then enterpriseSpecific(6) 7.
            assertThat(hex(Packets.receive(socket))).contains("40047f000001" + "020100" + "020100");
            assertThat(hex(Packets.receive(socket))).contains("40047f000001" + "020106" + "020107");
        }
    }

    @Test
    void linksReportGoingDownAndUpUnlessToldNotTo() {
        agent = new LocalAgent(BASIC + traps.section());
        agent.addLink(1);
        agent.addLink(2);

        agent.v2c().set("ifLinkUpDownTrapEnable.1", "i", "2");
        agent.v2c().set("ifAdminStatus.1", "i", "2", "ifAdminStatus.2", "i", "2");

        assertThat(traps.await("linkDown")).endsWith("ifIndex.2 = 2\tifAdminStatus.2 = down\tifOperStatus.2 = down");
        assertThat(traps.received("linkUp")).hasSize(2);
    }

    @Test
    void authenticationFailuresAreReportedWhileThatIsSwitchedOn() {
        agent = new LocalAgent(BASIC + traps.section());

        agent.v3("admin", "-Anot the phrase").run("snmpget", "sysName.0");
        agent.as("-v2c", "-cguess", "-t0.1").run("snmpget", "sysName.0");
        agent.v2c().set("snmpEnableAuthenTraps.0", "i", "2");
        agent.v3("nobody").run("snmpget", "sysName.0");
        agent.garden.harvest.accept(1);

        traps.await(HARVEST);
        assertThat(traps.received("authenticationFailure")).hasSize(2);
    }

    @Test
    void deadReceiversHoldUpNeitherRequestsNorOtherReceiversAndTheirLossesAreCounted() {
        agent = new LocalAgent("notification-rate = 0\n" + BASIC + traps.section()
                + receiver("silent", Ports.free(), "type = inform", "timeout = 10m", "community = public")
                + receiver("hasty", Ports.free(), "type = inform", "timeout = 10ms", "retries = 1", "user = admin")
                + receiver("closed", Ports.free(), "community = public").replace("udp:", "tcp:"));
        traps.await("coldStart");
        eventually(() -> assertThat(agent.v2c().getNumber("sbReceiverUnanswered.'hasty'"))
                .isOne());

        IntStream.range(0, 1099).forEach(agent.garden.harvest::accept);

        eventually(() -> assertThat(agent.v2c().walk("sbReceiverTable").stream().map(NotificationsTest::named))
                .contains(
                        "sbReceiverSent nms = 1100",
                        "sbReceiverSent silent = 32",
                        "sbReceiverQueueLength silent = 1000")
                .contains("sbReceiverDrops silent = 68", "sbReceiverDrops closed = 100"));
    }

    @Test
    void anInformIsRepeatedUntilARestartedReceiverWithANewEngineIdTakesIt() {
        agent = new LocalAgent(BASIC
                + receiver("nms", traps.port(), "type = inform", "user = admin", "timeout = 300ms", "retries = 255"));
        eventually(() -> assertThat(agent.v2c().getNumber("sbReceiverAcknowledged.'nms'"))
                .isOne());
        traps.close();

        agent.garden.harvest.accept(1);

        try (var restarted =
                new TrapReceiver(traps.port(), "[snmp] engineID another", "engineID another", "createUser" + KEYS)) {
            restarted.await(HARVEST);
        }
    }

    @Test
    void theRateLimitCountsWhatItHoldsBackAndSaysSo() {
        agent = new LocalAgent("notification-rate = 1\nnotification-burst = 3\n" + BASIC + traps.section());

        IntStream.range(0, 100).forEach(agent.garden.harvest::accept);
        agent.addLink(1);

        long heldBack = agent.v2c().getNumber("sbNotifyTypeHeldBack.'harvest'");
        assertThat(traps.await("sbNotificationsHeldBack")).endsWith("= " + heldBack);
        assertThat(heldBack).isBetween(90L, 97L);
        assertThat(traps.received(HARVEST)).hasSize(100 - (int) heldBack);
        assertThat(traps.received("linkUp")).hasSize(1);
    }

    @Test
    void aTypeThatIsSwitchedOffStaysOffAfterARestart() {
        agent = new LocalAgent(BASIC + traps.section());
        agent.v2c().set("sbNotifyTypeEnabled.'harvest'", "i", "2");
        agent = agent.restart(BASIC + traps.section());

        agent.garden.harvest.accept(1);
        agent.addLink(1);

        traps.await("linkUp");
        assertThat(traps.received(HARVEST)).isEmpty();
        assertThat(agent.v2c().getNumber("sbNotifyTypeRaised.'harvest'")).isOne();
    }

    @Test
    void aManagerFetchesWhatItMissedFromTheLog() {
        agent = new LocalAgent("notification-log-size = 2\n" + BASIC);

        agent.garden.harvest.accept(5);
        agent.addLink(3);

        eventually(() -> assertThat(agent.v2c().walk("nlmLogNotificationID"))
                .containsExactly(
                        "nlmLogNotificationID.0.2 = experimental.99.0.7", "nlmLogNotificationID.0.3 = linkUp"));
        assertThat(agent.v2c().walk("nlmLogVariableTable"))
                .contains("nlmLogVariableID.0.3.3 = ifOperStatus.3", "nlmLogVariableInteger32Val.0.3.3 = 1")
                .contains(
                        "nlmLogVariableValueType.0.2.2 = counter64", "nlmLogVariableCounter64Val.0.2.2 = 1099511627776")
                .hasSize(6 * 3);
        assertThat(agent.v2c().getNumber("nlmStatsGlobalNotificationsBumped.0")).isOne();
        agent.v2c().set("nlmConfigGlobalEntryLimit.0", "u", "1");
        assertThat(agent.v2c().walk("nlmLogNotificationID")).containsExactly("nlmLogNotificationID.0.3 = linkUp");
        assertThat(agent.v2c().trySet("nlmConfigGlobalEntryLimit.0", "u", "0").all())
                .contains("wrongValue");
    }

    @Test
    void aReceiverAddedThroughTheTargetMibsIsFilteredAndStored() {
        agent = new LocalAgent(BASIC);
        addTarget("kept", "3");
        addTarget("lost", "2");
        agent.v2c()
                .set(
                        "snmpNotifyFilterProfileName.'kept'",
                        "s",
                        "p",
                        "snmpNotifyFilterProfileRowStatus.'kept'",
                        "i",
                        "4");
        agent.v2c().set("snmpNotifyFilterRowStatus.1.112.1.3", "i", "4");
        agent.v2c()
                .set(
                        "snmpNotifyFilterRowStatus.1.112.1.3.6.1.3",
                        "i",
                        "4",
                        "snmpNotifyFilterType.1.112.1.3.6.1.3",
                        "i",
                        "2");

        agent.garden.harvest.accept(1);
        agent.addLink(1);

        traps.await("community kept", "linkUp");
        traps.await("community lost", HARVEST);
        assertThat(traps.received("community kept", HARVEST)).isEmpty();

        agent = agent.restart(BASIC);

        traps.await("community kept", "coldStart");
        assertThat(agent.v2c().walk("snmpTargetAddrRowStatus")).hasSize(1);

        agent.v2c().set("snmpTargetAddrRowStatus.'kept'", "i", "2");

        assertThat(agent.v2c().walk("sbReceiverTable")).isEmpty();
    }

    @Test
    void targetRowsThatCouldNotWorkAreRefusedAndTheFilesRowsKeepTheirSecret() {
        agent = new LocalAgent(BASIC + receiver("nms", traps.port(), "community = hush hush"));

        assertThat(agent.v2c()
                        .trySet(triples(
                                "snmpTargetAddr",
                                "x",
                                "TDomain o snmpUDPDomain",
                                "TAddress x 7f00",
                                "Params s x",
                                "RowStatus i 4"))
                        .all())
                .contains("inconsistentValue");
        assertThat(agent.v2c()
                        .trySet(triples(
                                "snmpTargetParams",
                                "x",
                                "MPModel i 1",
                                "SecurityModel i 3",
                                "SecurityName s x",
                                "SecurityLevel i 1",
                                "RowStatus i 4"))
                        .all())
                .contains("inconsistentValue");
        assertThat(agent.v2c().trySet("snmpTargetAddrRowStatus.'nms'", "i", "6").all())
                .contains("inconsistentValue");
        assertThat(agent.v2c().walk(".1")).noneMatch(line -> line.contains("hush") || line.contains("private"));
        traps.await("community hush hush");
    }

    @Test
    void aReloadChangesOnlyTheReceiversThatDiffer() throws Exception {
        agent = new LocalAgent(BASIC + traps.section());
        traps.await("coldStart");

        agent.reload(BASIC + traps.section() + "[view links]\ninclude = 1.3.6.1.6.3.1.1.5, 1.3.6.1.2.1.2\n"
                + receiver("late", traps.port(), "community = late", "view = links"));
        agent.garden.harvest.accept(1);
        agent.addLink(1);

        traps.await("community late", "linkUp");
        assertThat(traps.received("community late")).hasSize(1);
        assertThat(agent.v2c().getNumber("sbReceiverSent.'nms'")).isEqualTo(3);
    }

    private void addTarget(String name, String storage) {
        String address = "TAddress x 7f000001%04x".formatted(traps.port());
        agent.v2c()
                .set(triples(
                        "snmpTargetAddr",
                        name,
                        "TDomain o snmpUDPDomain",
                        address,
                        "TagList s " + name,
                        "Params s " + name,
                        "StorageType i " + storage,
                        "RowStatus i 4"));
        agent.v2c()
                .set(triples(
                        "snmpTargetParams",
                        name,
                        "MPModel i 1",
                        "SecurityModel i 2",
                        "SecurityName s " + name,
                        "SecurityLevel i 1",
                        "RowStatus i 4"));
        agent.v2c().set(triples("snmpNotify", name, "Tag s " + name, "RowStatus i 4"));
    }

    private static String[] triples(String table, String row, String... columns) {
        return Stream.of(columns)
                .flatMap(column -> Stream.of((table + column.replaceFirst(" ", ".'" + row + "' ")).split(" ")))
                .toArray(String[]::new);
    }

    private static String receiver(String name, int port, String... keys) {
        return "[receiver %s]\naddress = udp:127.0.0.1:%d\n%s\n".formatted(name, port, String.join("\n", keys));
    }

    /** Turns "column.110.109.115 = 1" into "column nms = 1". */
    private static String named(String line) {
        return Pattern.compile("\\.(\\d+)")
                .matcher(line.replaceFirst("\\.", " ."))
                .replaceAll(subId -> Character.toString(Integer.parseInt(subId.group(1))));
    }

    private static String hex(DatagramPacket packet) {
        return Octets.copyOf(packet.getData(), 0, packet.getLength()).toHex();
    }
}
