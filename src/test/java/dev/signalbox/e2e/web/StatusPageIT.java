package dev.signalbox.e2e.web;

import static dev.signalbox.testing.Patience.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.Lab;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** The lab's page in Chromium. Two nodes have markup for a name, and switch-a has more calls than fit on a page. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class StatusPageIT {
    private static final String SWITCH = "<img src=x onerror=document.write(1)>";
    private static final String ROUTER = "\"'><svg onload=alert(1)>&amp;";
    private static final String MORE_CALLS = """

            [soft-pvc many]
            port = 10
            vpi = 9
            vci = 1000
            count = 60
            to = c:10
            """;
    private static final String ENDPOINTS = "tbody td:nth-child(2)";
    private static final String LINKS = "#atm .edge title";

    private static final Lab LAB = new Lab();
    private static Program agent;
    private static Browser browser;

    @BeforeAll
    static void start() {
        browser = new Browser();
        rename("switch-a", SWITCH, MORE_CALLS);
        rename("ground-2", ROUTER, "");
        agent = LAB.run();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
        if (agent != null) {
            agent.close();
        }
    }

    @Test
    @Order(1)
    void oneAddressDrawsEveryNodeAndNothingIsLoadedFromElsewhere() {
        open("");

        eventually(() -> assertThat(browser.texts("#headline")).containsExactly("Everything is up"));
        assertThat(browser.texts(".vertex.chooses title"))
                .hasSameSizeAs(LAB.nodes())
                .contains("switch-e", "host-1", "ground-1", "air-ground-1");
        assertThat(browser.texts(LINKS)).anyMatch(link -> link.matches("a-b, up, \\d\\d calls"));
        assertThat(browser.evaluate(
                        "performance.getEntriesByType('resource').every(e => e.name.startsWith(location.origin))"))
                .isEqualTo("true");
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    @Order(2)
    void markupInANodesNameStaysText() {
        open("");
        eventually(() -> assertThat(browser.texts("tbody td")).contains(SWITCH));
        assertThat(browser.texts("#listing option")).contains(SWITCH);
        assertThat(browser.texts(".vertex title")).contains(SWITCH, ROUTER);
        eventually(() ->
                assertThat(browser.texts("#events li p")).contains("Adjacency with " + ROUTER + " is established"));

        browser.send("click", "nav a[href*=adjacencies]");
        browser.type("input", ROUTER);
        eventually(() -> assertThat(browser.texts("tbody tr")).isNotEmpty().allMatch(row -> row.contains(ROUTER)));

        assertThat(browser.evaluate("document.querySelectorAll('main img, [onload], [onerror]').length"))
                .isEqualTo("0");
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    @Order(2)
    void callsAreSearchedAndPaged() {
        open("#node=switch-c");
        browser.type("input", "10:9/");
        eventually(() -> assertThat(browser.texts(ENDPOINTS)).hasSize(25).startsWith("10:9/1000"));

        browser.send("click", "#next");
        browser.send("click", "#next");
        eventually(() -> assertThat(browser.texts("footer p")).containsExactly("Rows 51 to 60"));
        assertThat(browser.texts(ENDPOINTS)).startsWith("10:9/1050").endsWith("10:9/1059");
        assertThat(browser.texts("button:disabled")).containsExactly("Next");

        browser.send("click", "#previous");
        eventually(() -> assertThat(browser.texts(ENDPOINTS)).startsWith("10:9/1025"));
        browser.send("pointerover", "tbody td");
        assertThat(browser.texts(".traced title"))
                .map(link -> link.split(",")[0])
                .containsExactlyInAnyOrder("a-b", "b-c");

        browser.type("input", " absent");
        eventually(() -> assertThat(browser.texts("footer p")).containsExactly("No calls match."));
    }

    @Test
    @Order(2)
    void adjacenciesRoutesAndAircraftAreListed() {
        open("#table=adjacencies&node=ground-3");
        eventually(() -> assertThat(browser.texts("tbody td")).startsWith("ground-3", ROUTER, "established"));

        open("#table=routes&node=ground-3&q=47002781835A5A00000001+security");
        eventually(() -> assertThat(browser.texts("tbody td"))
                .startsWith("ground-3", "47.0027.81.835a5a.00.000001", ROUTER, "security", "external"));

        open("#table=aircraft&q=vdl");
        eventually(() -> assertThat(browser.texts("tbody .badge.good")).contains("vdl", "established"));
        eventually(() -> assertThat(browser.texts("#atn .subnetworks")).anyMatch(tag -> tag.contains("vdl")));
        assertThat(browser.texts("#events [data-topic=aircraft]")).anyMatch(event -> event.contains("joined vdl"));
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    @Order(3)
    void aFailedLinkAndTheRerouteAppearWithoutAReload() throws IOException {
        open("#node=switch-c&q=10:9/1000");
        eventually(() -> assertThat(browser.texts("tbody td")).contains("a → b → c"));

        NetSnmp.v2c(LAB.snmpPort("switch-a")).set("IF-MIB::ifAdminStatus.1", "i", "2");

        eventually(() -> assertThat(browser.texts(LINKS))
                .contains("a-b, taken down, 0 calls")
                .anyMatch(link -> link.matches("d-a, up, \\d\\d calls")));
        eventually(() -> assertThat(browser.texts("tbody td")).contains("a → d → c"));
        eventually(() -> assertThat(browser.texts("#headline")).containsExactly("1 link down"));
        eventually(() -> assertThat(browser.texts("#events li p"))
                .contains("Interface 1 (a-b) was taken down by a manager")
                .anyMatch(event -> event.matches("\\d\\d calls hard rerouted.*")));
        assertThat(browser.complaints()).isEmpty();
        for (String scheme : new String[] {"light", "dark"}) {
            browser.preferColours(scheme);
            browser.screenshot(LAB.folder().resolve(scheme + ".png"));
        }
    }

    @Test
    @Order(4)
    void anAgentThatStopsIsNotShownAsHealthy() {
        open("");

        assertThat(agent.stop().exit()).isZero();

        eventually(
                () -> assertThat(browser.texts(".stale #headline")).anyMatch(text -> text.contains("not answering")));
    }

    private static void open(String fragment) {
        browser.open("http://127.0.0.1:" + LAB.port(8161) + "/" + fragment);
    }

    private static void rename(String node, String name, String more) {
        Path file = LAB.folder().resolve(node + ".ini");
        Scratch.write(file, Scratch.read(file).replace("name = " + node, "name = " + name) + more);
    }
}
