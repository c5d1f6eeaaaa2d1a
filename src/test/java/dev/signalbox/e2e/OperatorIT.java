package dev.signalbox.e2e;

import static dev.signalbox.testing.Patience.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.cli.Signalbox;
import dev.signalbox.testing.Agent;
import dev.signalbox.testing.Lab;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Ports;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Program.Result;
import dev.signalbox.testing.Scratch;
import dev.signalbox.testing.Tools;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands and the NMS kit, against the lab. Each test puts back what it changes. */
class OperatorIT {
    private static final Lab LAB = new Lab();
    private static Program lab;

    @BeforeAll
    static void startLab() {
        // So that replies are cut short in the middle of a row.
        Path small = Path.of(file("ground-3"));
        Scratch.write(small, Scratch.read(small).replace("[snmp]", "[snmp]\nmax-message-size = 484"));
        lab = LAB.run();
        eventually(() -> signalbox("health switch-a").ok());
        eventually(() -> signalbox("health ground-2").ok());
    }

    @AfterAll
    static void stopLab() {
        lab.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            show neighbours ground-2    | ground-3 +47\\S+ +established +\\d+ +yes
            show routes ground-3        | 47.0027.81.835a5a.00.000001\\S* +external +2 +ground-2 +ATSC class C\\n
            show routes ground-3 --wide | external +2 +ground-2 +- +47\\S+ +47\\S+000001 47\\S+000002 47\\S+000003\\n
            show routes ground-3        | 000003 +local +0 +- +-
            show routes air-ground-1    | a00000 +external +1 +LAB a00000
            show aircraft air-ground-1  | \\p{XDigit}{6} +LAB +inContact
            show calls switch-a         | 10/5 +nrtVbr +sourceNode +intra-domain +symmetric +idle
            show filters switch-a       | 100 +active +intra-domain +symmetric +none +- +soft-pvc,soft-pvp +all
            show links switch-a --json  | "index": 1, "name": "a-b", .*"admin": "up", "state": "up", "drained": false
            show calls ground-1         | has no calls
            """)
    void showListsLiveState(String command, String expected) {
        eventually(() -> assertThat(signalbox(command).ok()).containsPattern(expected));
    }

    @Test
    void failedLinkIsSeenByWatchAndHealthUntilRestored() {
        try (Program watch = Agent.start("watch", "--history=500", file("switch-c"), file("ground-2"))) {
            watch.awaitOutput("neighbour ground-1 went from");
            signalbox("link fail switch-c c-e").ok();

            watch.awaitOutput("link c-e went down");
            eventually(() -> assertThat(signalbox("health switch-a"))
                    .matches(result -> result.exit() == 2
                            && result.out().startsWith("SIGNALBOX CRITICAL - soft PVCs down: 1 | ")));
            assertThat(signalbox("health switch-e").out()).contains("WARNING - links down: c-e");

            signalbox("link restore switch-c 3").ok();
            watch.awaitOutput("link c-e came up");
            eventually(() -> assertThat(signalbox("health switch-a").ok()).contains("soft_pvcs_up=6;;;0;6"));
            watch.stop().ok();
        }
    }

    @Test
    void rerouteAndDrainMoveCalls() {
        NetSnmp snmp = NetSnmp.v2c(LAB.snmpPort("switch-a"));
        String before = snmp.get("sbAtmVcPath.10.0.101");

        String said = signalbox("reroute switch-a 10:0/101").ok();

        assertThat(snmp.get("sbAtmVcPath.10.0.101")).isNotEqualTo(before).matches(said::contains);

        // host-1's call has hard rerouting only. It may start on d-a if that link is up first; here it is put there.
        NetSnmp d = NetSnmp.v2c(LAB.snmpPort("switch-d"));
        eventually(() -> assertThat(d.walk("sbAtmVcLinks.11")).hasSize(1));
        d.set("ifAdminStatus.2", "i", "2", "ifAdminStatus.3", "i", "2");
        eventually(() -> assertThat(d.walk("sbAtmVcLinks")).hasSize(2).allMatch(row -> row.contains("d-a")));
        restoreLinks(d);
        snmp.set("sbAtmVcReroute.10.0.101", "i", "1");
        eventually(() -> assertThat(snmp.get("sbAtmVcLinks.10.0.101")).contains("d-a"));

        signalbox("link drain switch-a d-a").ok();

        eventually(() -> {
            assertThat(snmp.get("sbAtmIfConnections.2")).isEqualTo("1");
            assertThat(d.walk("sbAtmVcLinks.11")).singleElement().asString().contains("d-a");
        });
        assertThat(d.walk("reroutingVcSoftReroutingServiceActivated.11"))
                .singleElement()
                .asString()
                .endsWith("none");
        signalbox("link restore switch-a d-a").ok();
        assertThat(snmp.get("sbAtmIfDrain.2")).isEqualTo("false");
    }

    private static void restoreLinks(NetSnmp d) {
        d.set("ifAdminStatus.2", "i", "1", "ifAdminStatus.3", "i", "1");
        for (String name : List.of("switch-b", "switch-c", "switch-d")) {
            eventually(() -> assertThat(NetSnmp.v2c(LAB.snmpPort(name)).walk("ifOperStatus"))
                    .allMatch(row -> row.endsWith("up")));
        }
    }

    @Test
    void filterIsAddedAsNetSnmpSeesIt() {
        NetSnmp snmp = NetSnmp.v2c(LAB.snmpPort("switch-d"));

        signalbox("filter add switch-d 7 --hard intra-domain --categories cbr,gfr --interface 10 --called 39.00f0/20")
                .ok();

        assertThat(snmp.get("reroutingFilterHardReroutingServiceRequest.7")).isEqualTo("dbrIntraDomainHardRerouting");
        assertThat(snmp.get("reroutingFilterServiceCategory.7")).contains("84");
        assertThat(snmp.getNumber("reroutingFilterCalledPartyLength.7")).isEqualTo(20);
        signalbox("filter remove switch-d 7").ok();
        assertThat(snmp.get("reroutingFilterRowStatus.7")).startsWith("No Such Instance");
    }

    @Test
    void neighborIsStoppedByNameAndStartedByNet() {
        signalbox("neighbor stop ground-3 ground-2").ok();
        assertThat(signalbox("show neighbors ground-3").ok()).doesNotContain("established");

        signalbox("neighbor start ground-3 47.0027.81.835a5a.00.000002.0001.000000000001.00")
                .ok();
        eventually(() -> assertThat(signalbox("show neighbors ground-3").ok()).contains("established"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            show calls swich-a                     | 2 | did you mean switch-a?
            show cals switch-a                     | 2 | expected one of neighbors, routes
            link fail switch-a a-bb                | 1 | has no link a-bb; did you mean a-b?
            filter add switch-a 100                | 1 | already has filter 100
            filter add switch-a 9 --hard sometimes | 2 | expected one of inter-domain
            filter add ground-1 9                  | 1 | may not have that feature
            reroute switch-a 10/0/9999             | 1 | has no call
            link drain switch-a port-10            | 1 | only a PNNI link
            link drain ground-1 bis                | 1 | only a PNNI link
            init --listen tls:127.0.0.1:1 x/y.ini  | 2 | needs a certificate
            health                                 | 3 | NODE
            """)
    void mistakeGetsAMessageAndAnHonestExitCode(String command, int exit, String message) {
        Result result = signalbox(command);

        assertThat(result.err()).contains(message).doesNotContain("Exception");
        assertThat(result.exit()).isEqualTo(exit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            signalbox-lab-auth    | not the right one | check the authentication passphrase
            signalbox-lab-privacy | not the right one | check the privacy passphrase
            user admin            | user nobody       | no such user
            """)
    void wrongLoginIsNamed(String right, String wrong, String advice) {
        Path copy = LAB.folder().resolve("wrong.txt");
        String withoutCommunities = Scratch.read(Path.of(file("ground-2"))).replaceAll("\\[community[^\\[]*", "");
        Scratch.write(
                copy, withoutCommunities.replaceFirst("\\[receiver[^\\[]*", "").replace(right, wrong));

        assertThat(signalbox("show links " + copy).err()).contains(advice);
    }

    @Test
    void healthThatCannotCheckSaysSoOnStandardOutput() {
        Result result = signalbox("health swich-a");

        assertThat(result.out()).startsWith("SIGNALBOX UNKNOWN - ").hasLineCount(1);
        assertThat(result.exit()).isEqualTo(3);
    }

    @Test
    void initWritesAPrivateFileWhoseUsersWorkAndWhoseSilenceIsExplained() throws IOException {
        Path folder = Scratch.folder("init");
        Path file = folder.resolve("new.ini");
        signalbox("init --listen 127.0.0.1:" + Ports.free() + " " + file).ok();

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThat(signalbox("init " + file).err()).contains("exists already");
        assertThat(signalbox("show links -t 100ms " + file).err())
                .contains("no answer from node-1", "check that it is running");
        try (Program node = Agent.run(folder, file)) {
            assertThat(signalbox("health " + file).ok()).startsWith("SIGNALBOX OK");
            node.stop().ok();
        }
    }

    @Test
    void exporterScrapesEveryMetricThatItsModulesAndTheAlertsName() {
        String exporter = "127.0.0.1:" + Ports.free();
        List<String> command = List.of(
                Tools.require("prometheus-snmp-exporter"),
                "--config.file=nms/snmp.yml",
                "--web.listen-address=" + exporter);
        try (Program running = Program.start(command, Map.of()).awaitOutput("Listening")) {
            String scraped = scrape(exporter, "signalbox", "switch-a")
                    + scrape(exporter, "signalbox", "air-ground-1")
                    + scrape(exporter, "signalbox_neighbors", "ground-2");

            assertThat(scraped).contains("ifOperStatus{ifIndex=\"1\",ifName=\"a-b\"} 1", "idrpAdjBisName=\"ground-1\"");
            Stream.of("nms/snmp.yml", "nms/alerts.yml")
                    .flatMap(kit -> Pattern.compile("\\b(?:if|sb|idrp|sys)[A-Z]\\w+")
                            .matcher(Scratch.read(Path.of(kit)))
                            .results())
                    .forEach(name -> assertThat(scraped).contains(name.group()));
            assertThat(running.isAlive()).isTrue();
        }
    }

    private static String scrape(String exporter, String module, String node) {
        URI address =
                URI.create("http://" + exporter + "/snmp?module=" + module + "&target=127.0.0.1:" + LAB.snmpPort(node));
        try (InputStream page = address.toURL().openStream()) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new AssertionError(failure);
        }
    }

    private static String file(String node) {
        return LAB.folder().resolve(node + ".ini").toString();
    }

    /** Runs a command in this JVM, with the node's name pointing at this copy of the lab. */
    private static Result signalbox(String line) {
        for (String node : LAB.nodes()) {
            line = line.replaceFirst(
                    "^((?:show|link|filter|neighbor) \\S+|health|reroute) " + node + "(?= |$)", "$1 " + file(node));
        }
        var out = new StringWriter();
        var err = new StringWriter();
        int exit = Signalbox.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(line.split(" "));
        return new Result(exit, out.toString(), err.toString());
    }
}
