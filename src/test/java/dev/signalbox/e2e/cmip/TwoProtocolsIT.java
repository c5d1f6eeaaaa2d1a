package dev.signalbox.e2e.cmip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.store.Store;
import dev.signalbox.testing.Agent;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Patience;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import dev.signalbox.testing.TrapReceiver;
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
