package dev.signalbox.e2e.cmip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.cmip.testing.Layout;
import dev.signalbox.cmip.testing.Pdus;
import dev.signalbox.store.Store;
import dev.signalbox.testing.Agent;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Patience;
import dev.signalbox.testing.Ports;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import dev.signalbox.testing.TrapReceiver;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same live objects through net-snmp and through signalbox cmip. */
class TwoProtocolsIT {
    private static final Path FOLDER = Scratch.folder("cmip-snmp");
    private static final Router ONE = Router.numbered(1);
    private static final Router TWO = Router.numbered(2);
    private static final Router THREE = Router.numbered(3);
    private static final Router AIR_GROUND = new Router(
            "air-ground",
            "47002781835a5a00000011000100000000000100",
            "47002781835a5a00000011",
            Ports.free(),
            Ports.free(),
            Ports.free());
    private static final int VDL = Ports.free();
    private static final String TWO_BY_NAME = "adjacentBIS=" + TWO.net();
    private static final String TWO_BY_INDEX = ".3.73.2.0";

    private static TrapReceiver traps;
    private static NetSnmp snmp;
    private static Program agent;
    private static Program watch;

    @BeforeAll
    static void start() {
        traps = new TrapReceiver();
        snmp = NetSnmp.v2c(ONE.snmp());
        ONE.write(FOLDER, TWO.asNeighbor() + traps.section());
        TWO.write(FOLDER, ONE.asNeighbor());
        THREE.write(FOLDER, "");
        AIR_GROUND.write(
                FOLDER,
                "air-ground",
                "[mobile]\nmax-aircraft = 1\n[subnetwork vdl]\ntype = vdl\nlisten = 127.0.0.1:" + VDL + "\n");
        agent = Agent.run(FOLDER.resolve("state"), FOLDER);
        Patience.eventually(
                () -> assertThat(snmp.get("idrpAdjBisState" + TWO_BY_INDEX)).isEqualTo("established"));
        watch = ONE.watch();
    }

    @AfterAll
    static void stop() {
        Stream.of(watch, agent).filter(Objects::nonNull).forEach(Program::close);
        Stream.ofNullable(traps).forEach(TrapReceiver::close);
    }

    @Test
    void stoppingByOneProtocolAndStartingByTheOtherRaisesBothTheTrapAndTheReport() {
        assertThat(ONE.command("action", TWO_BY_NAME, "stopevent").ok())
                .isEqualTo("adjacentBIS=49.0200  stopevent done\n");

        traps.await("idrpFsmStateChange", "idrpAdjBisState" + TWO_BY_INDEX + " = closeWait");
        watch.awaitOutput(
                "fSMStateChange  notificationRemoteBISNET=49.0200 notificationState=close-wait notificationPreviousState=established");
        assertThat(snmp.get("idrpAdjBisStarted" + TWO_BY_INDEX)).isEqualTo("false");
        int entered = traps.received("idrpEnterFsmState", TWO_BY_INDEX).size();

        snmp.set("idrpAdjBisAction" + TWO_BY_INDEX, "i", "startEvent");

        Patience.eventually(() ->
                assertThat(traps.received("idrpEnterFsmState", TWO_BY_INDEX)).hasSizeGreaterThan(entered));
        watch.awaitOutput("enterFSMstate  notificationRemoteBISNET=49.0200")
                .awaitOutput("49.0200 notificationState=established");
        assertThat(ONE.command("get", TWO_BY_NAME, "state", "bisNegotiatedVersion", "maxPDUPeer", "--json")
                        .ok())
                .contains(
                        "\"attributes\": {\"state\": \"established\", \"bisNegotiatedVersion\": 1, \"maxPDUPeer\": 4096}");
    }

    @Test
    void settingsMadeByEitherAreReadByTheOtherAndAudited() {
        ONE.command("set", "idrpConfig", "capacity=7", "routeServer=yes").ok();
        snmp.set("idrpLocExpense.0", "u", "12");

        assertThat(List.of(snmp.get("idrpCapacity.0"), snmp.get("idrpRouteServer.0")))
                .containsExactly("7", "true");
        assertThat(ONE.command("get", "idrpConfig", "locExpense").ok()).isEqualTo("idrpConfig\n  locExpense  12\n");
        assertThat(Scratch.read(FOLDER.resolve("state/router-1/audit.log")))
                .containsPattern(
                        "\tCMIP\tread-write\t127.0.0.1:\\d+\tset idrpConfig capacity=7 routeServer=true\taccepted");
    }

    @Test
    void faultsBetweenRoutersAreReportedAsAlarmsBesideTheirTraps() {
        String one = "adjacentBIS=" + ONE.net();
        String three = "adjacentBIS=" + THREE.net();
        THREE.command("create", one, "bisRDI=" + ONE.rdi(), "peerAddress=127.0.0.1:" + ONE.idrp())
                .ok();
        watch.awaitOutput("packetBomb").awaitOutput("notificationSourceBISNET=49.0300 notificationSourceBISrdi=49.03");

        ONE.command("create", three, "bisRDI=4977", "peerAddress=127.0.0.1:" + THREE.idrp())
                .ok();
        watch.awaitOutput("adjacentBIS=49.0300  objectCreation")
                .awaitOutput("errorBISPDUsent")
                .awaitOutput("subcode=badPeerRD");

        THREE.command("set", "idrpConfig", "localRDI=" + ONE.rdi(), "rdcConfig={{confed=1, confedID=4f01}}")
                .ok();
        ONE.command("set", three, "bisRDI=" + ONE.rdi()).ok();
        watch.awaitOutput("openBISpduRDCerror").awaitOutput("notificationRemoteRDCConfig={4f.01}");

        THREE.command("set", one, "bisRDI=4977").ok();
        THREE.command("set", "idrpConfig", "rdcConfig=").ok();
        watch.awaitOutput("errorBISPDUconnectionclose");

        snmp.set("idrpAdjBisRowStatus.3.73.3.0", "i", "destroy");
        watch.awaitOutput("adjacentBIS=49.0300  objectDeletion");
        THREE.command("delete", one).ok();
        List.of("idrpPacketBomb", "idrpErrorBispduSent", "idrpOpenBispduRdcError", "idrpErrorBispduConnectionClose")
                .forEach(traps::await);
    }

    @Test
    void anAircraftsAdjacencyIsReportedAsItComesAndGoesAndCanOnlyBeStartedAndStopped() throws IOException {
        String net = "470027414c4f5400489527000000000000000100";
        String adjacency = "adjacentBIS=" + net;
        String named = Layout.hex(Pdus.ADJACENT_BIS + Pdus.adjacencyName(AIR_GROUND.net(), net));
        String ofAdjacencies = "a8{a0{" + Pdus.x721Attribute(60) + Pdus.ADJACENT_BIS + "}}";
        try (SocketManager manager = AIR_GROUND.associate();
                var radio = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            manager.succeed(8, "30{" + Pdus.DISCRIMINATOR + "a7{30{" + Pdus.x721Attribute(56) + ofAdjacencies + "}}}");

            sendIsh(radio, net, 600);

            assertThat(manager.read()).contains(named, Layout.hex("86{" + Pdus.X721 + "0a06}"));
            assertThat(AIR_GROUND.command("get", adjacency).ok())
                    .containsPattern("bisRDI +47.0027.41.4c4f54.00.489527");
            assertThat(AIR_GROUND.command("delete", adjacency).err()).contains("belongs to route initiation");
            assertThat(AIR_GROUND.command("set", adjacency, "atscClass=a").err())
                    .contains("belongs to route initiation");
            assertThat(AIR_GROUND
                            .command("set", adjacency, "administrativeState=locked")
                            .ok())
                    .contains(" locked");
            AIR_GROUND.command("action", adjacency, "activate").ok();

            // The adjacency is retained after the call is cleared, until another aircraft needs its place.
            sendIsh(radio, net, 0);
            sendIsh(radio, net.replace("489527", "489528"), 600);

            assertThat(manager.read()).contains(named, Layout.hex("86{" + Pdus.X721 + "0a07}"));
            assertThat(AIR_GROUND.command("get", adjacency).err()).contains("noSuchObjectInstance");
        }
    }

    /** An ISH in GRE, which calls the subnetwork, or with no holding time clears the call. */
    private static void sendIsh(DatagramSocket radio, String net, int holdingSeconds) throws IOException {
        byte[] ish = Layout.octets("000000fe 821e010004%04x000014%s".formatted(holdingSeconds, net))
                .toArray();
        radio.send(new DatagramPacket(ish, ish.length, InetAddress.getLoopbackAddress(), VDL));
    }

    @Test
    void aNeighbourIsStoredTheSameWayByEitherAndSurvivesAKill() {
        Path folder = Scratch.folder("cmip-store");
        Router router = Router.numbered(4);
        Path file = router.write(folder, "");
        try (Program first = Agent.run(folder, file)) {
            router.command("create", "adjacentBIS=490500", "bisRDI=4909", "passiveOpen=true")
                    .ok();
            NetSnmp.v2c(router.snmp())
                    .set(
                            "idrpAdjBisRdi.3.73.6.0",
                            "x",
                            "4909",
                            "idrpAdjBisPassive.3.73.6.0",
                            "i",
                            "true",
                            "idrpAdjBisRowStatus.3.73.6.0",
                            "i",
                            "createAndGo");
            first.kill();
        }
        try (Store store = Store.open(folder.resolve(router.name()))) {
            assertThat(store.rows("neighbor")).hasSize(2);
            assertThat(Set.copyOf(store.rows("neighbor").values())).hasSize(1);
        }
        try (Program second = Agent.run(folder, file)) {
            assertThat(second.out()).contains("CMIP 127.0.0.1:" + router.cmip());
            assertThat(router.command("get", "adjacentBIS", "bisRDI", "passiveOpen")
                            .ok())
                    .isEqualTo("""
                    object               bisRDI  passiveOpen
                    adjacentBIS=49.0500  49.09   true
                    adjacentBIS=49.0600  49.09   true
                    """);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "get adjacentBIS=4977 | 1 | adjacentBIS=4977: noSuchObjectInstance",
                "get system --password guess | 1 | wrong password",
                "get idrpConfig state | 1 | idrpConfig: noSuchAttribute for state",
                "set idrpConfig holdTime=5 | 1 | invalidOperation for holdTime (it is read-only",
                "set idrpConfig capacity=0 | 1 | invalidAttributeValue for capacity",
                "set idrpConfig capacity=2 --password reader | 1 | accessDenied",
                "create adjacentBIS=4977 | 1 | missingAttributeValue for bisRDI",
                "create adjacentBIS=490100 bisRDI=49 | 1 | processingFailure (a neighbour cannot have",
                "delete adjacentBIS --filter false | 1 | nothing was changed",
                "delete adjacentBIS | 2 | give --filter or --all",
                "get adjacentBS | 2 | did you mean adjacentBIS?",
                "set idrpConfig capacity=lots | 2 | bad value for capacity",
            })
    void theCommandSaysWhatWentWrong(String arguments, int exit, String message) {
        Program.Result result = ONE.command(arguments.split(" "));

        assertThat(result.err()).contains(message);
        assertThat(result.exit()).isEqualTo(exit);
    }

    @Test
    void checkRefusesTheLabPasswordOffLoopback() {
        Path file = Scratch.write(
                Scratch.folder("cmip-check").resolve("node.ini"),
                Agent.basics("node", 16161) + "[cmip]\nlisten = 0.0.0.0:102\npassword = signalbox-lab\n");

        Program.Result result = Agent.command("check", file.toString());

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.all()).contains("[cmip] password", "loopback");
    }
}
