package dev.signalbox.e2e.idrp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.testing.Agent;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import dev.signalbox.testing.TrapReceiver;
import dev.signalbox.testing.Tshark;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Three processes: origin --(class A)-- middle --(class C, 512 octets, watched by tshark)-- far. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LineOfRoutersIT {
    private static final Site ORIGIN = Site.numbered(1);
    private static final Site MIDDLE = Site.numbered(2);
    private static final Site FAR = Site.numbered(3);
    private static final String ATN_ROUTE = ".2" + ORIGIN.prefixIndex() + ".1";
    private static final List<AutoCloseable> RUNNING = new ArrayList<>();

    private static TrapReceiver traps;
    private static Relay relay;
    private static Program origin;

    @BeforeAll
    static void startTheLine() throws IOException {
        Path folder = Scratch.folder("line");
        traps = closedAtTheEnd(new TrapReceiver());
        relay = closedAtTheEnd(new Relay(MIDDLE, FAR));
        String narrow = "atsc-class = C\nmtu = 512";
        List<Program> routers = Stream.of(
                        ORIGIN.write(folder, MIDDLE.asNeighbor("atsc-class = A")),
                        MIDDLE.write(
                                folder,
                                ORIGIN.asNeighbor("atsc-class = A", "hold-time = 3s"),
                                FAR.at(relay.port()).asNeighbor(narrow),
                                traps.section()),
                        FAR.write(folder, MIDDLE.at(relay.port()).asNeighbor(narrow)))
                .map(file -> closedAtTheEnd(Agent.launch(folder, file)))
                .toList();
        routers.forEach(router -> router.awaitOutput("ready"));
        origin = routers.get(0);
        FAR.awaitValue("idrpDestinations.0", "6");
        ORIGIN.awaitValue("idrpDestinations.0", "6");
    }

    @AfterAll
    static void stopTheLine() throws Exception {
        for (AutoCloseable each : RUNNING) {
            each.close();
        }
    }

    @Test
    void aClassARouteArrivesAsClassCOverAClassCAdjacency() {
        assertThat(MIDDLE.snmp().get("idrpLocRibAtscClass" + ATN_ROUTE)).isEqualTo("a");
        assertThat(FAR.snmp().get("idrpLocRibAtscClass" + ATN_ROUTE)).isEqualTo("c");
        assertThat(FAR.snmp().get("idrpLocRibTags" + ATN_ROUTE)).isEqualTo("ATSC class C");
        assertThat(FAR.snmp().get("idrpLocRibPath" + ATN_ROUTE))
                .isEqualTo(ORIGIN.rdi() + " " + MIDDLE.rdi() + " " + FAR.rdi());
        assertThat(MIDDLE.snmp().walk(FAR.in("idrpAdjRibOutAtscClass") + ".2" + ORIGIN.prefixIndex()))
                .singleElement()
                .asString()
                .endsWith("= c");
        assertThat(FAR.snmp().walk(MIDDLE.in("idrpAdjRibInStatus") + ".2" + ORIGIN.prefixIndex()))
                .singleElement()
                .asString()
                .endsWith("= selected");
    }

    @Test
    void pingCrossesInSegmentsWithTheClassThatTheRouteHas() {
        assertThat(ping(ORIGIN.net(), "--atsc-class", "C", "--size", "3000").ok())
                .contains(
                        "as atsc class C traffic",
                        "1: reply from " + ORIGIN.net() + ", lifetime 58",
                        "1 sent, 1 answered");
        assertThat(ORIGIN.snmp().getNumber("idrpClnpReassemblies.0")).isOne();
    }

    @Test
    void pingWithAHigherClassThanTheRouteHasIsTurnedBack() {
        Program.Result result = ping(ORIGIN.net(), "--atsc-class", "A");

        assertThat(result.exit()).isOne();
        assertThat(result.out()).contains("dropped by " + FAR.net() + ": destination unreachable");
    }

    @Test
    void pingNamesTheRouterWhereItsLifetimeEnds() {
        assertThat(ping(ORIGIN.net(), "--lifetime", "2").out())
                .contains("dropped by " + MIDDLE.net() + ": lifetime expired in transit");
    }

    @Test
    @Order(Order.DEFAULT + 1)
    void killingTheOriginExpiresItsHoldTimerAndWithdrawsItsRoute() {
        origin.kill();

        traps.await("idrpErrorBispduSent", ORIGIN.in("idrpAdjBisNet"), "ErrorCode.0 = 3", "ErrorSubcode.0 = 0");
        traps.await(ORIGIN.in("idrpAdjBisState") + " = closeWait", "PreviousState.0 = established");
        FAR.awaitValue("idrpDestinations.0", "4");
        assertThat(FAR.snmp().get("idrpLocRibTags" + ATN_ROUTE)).startsWith("No Such Instance");
    }

    @Test
    @Order(Order.DEFAULT + 2)
    void tsharkDecodesAllThatCrossedAndShowsTheTag() {
        FAR.snmp().set(MIDDLE.in("idrpAdjBisRefresh"), "i", "1");
        FAR.snmp().set(MIDDLE.in("idrpAdjBisAction"), "i", "2");
        FAR.awaitValue(MIDDLE.in("idrpAdjBisState"), "closed");
        Tshark tshark = relay.tshark();

        List<String> frames = tshark.fields(
                "clnp",
                "clnp.checksum.status",
                "idrp.type",
                "idrp.update.nlri.addr-info",
                "idrp.update.path-attr.security.info");
        assertThat(frames).allMatch(frame -> frame.startsWith("1"));
        assertThat(frames.stream().map(frame -> frame.split("\t", -1)[1])).contains("1", "2", "4", "5", "6");
        assertThat(frames).anyMatch(frame -> frame.endsWith(ORIGIN.rdi().octets() + "\t01060104"));
        // tshark wants NLRI even in an UPDATE that only withdraws.
        assertThat(tshark.detail("(_ws.malformed || _ws.unreassembled || _ws.expert.severity >= \"Warning\")"
                        + " && !(idrp.update.unfeasible-route && !idrp.update.nlri.addr-info)"))
                .isEmpty();
    }

    private static Program.Result ping(Nsap destination, String... options) {
        return Agent.command(Stream.concat(
                        Stream.of("ping", "--via", FAR.address(), "-c", "1", "-W", "60s", destination.toString()),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    private static <T extends AutoCloseable> T closedAtTheEnd(T resource) {
        RUNNING.add(resource);
        return resource;
    }
}
