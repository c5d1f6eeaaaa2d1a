package dev.signalbox.config.idrp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.idrp.settings.Aggregation;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.idrp.settings.DomainMetrics;
import dev.signalbox.idrp.settings.ExportPolicy;
import dev.signalbox.idrp.settings.ImportPolicy;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.idrp.settings.Password;
import dev.signalbox.idrp.settings.PrefixFilter;
import dev.signalbox.idrp.settings.Role;
import dev.signalbox.idrp.settings.Timers;
import dev.signalbox.testing.Agent;
import dev.signalbox.testing.Configs;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BisConfigTest {
    private static final String BIS = "[bis]\nnet = 49.0001.00\nrdi = 49.0001\nlisten = 127.0.0.1:4754\n";
    private static final String NEIGHBOR = "[neighbor b]\nnet = 49.0002.00\nrdi = 49.0002\n";

    @Test
    void eachKeyOfTheRouterReachesItsSetting() throws InvalidConfig {
        BisSettings bis = read(BIS + """
                role = air-ground
                internal-systems = 49.0001, 49.0080/17
                intra-is = 49.0001.0200
                confederations = 49.aa > 49.bb, 49.cc
                rib-atts = security+priority, Transit-Delay, local-qos(49=07)
                transit-delay = 5ms
                residual-error = 0.5
                expense = 7
                capacity = 8
                priority = 9
                multi-exit = yes
                password = a secret
                hold-time = 1m
                retransmission-time = 2s
                close-wait-delay = 3s
                restart-delay = 4s
                min-route-advertisement-interval = 5s
                min-rd-origination-interval = 6s
                rib-integrity-check-interval = 7s
                route-memory-mib = 3
                """).bis();

        assertThat(bis.role()).isEqualTo(Role.AIR_GROUND);
        assertThat(bis.internalSystems()).extracting(Prefix::bits).containsExactly(24, 17);
        assertThat(bis.intraIs()).containsExactly(Nsap.parse("49.0001.0200"));
        assertThat(bis.localSnpas()).containsExactly(Octets.hex("7f000001 1292"));
        assertThat(bis.confederations().isNested(Nsap.parse("49bb"), Nsap.parse("49aa")))
                .isTrue();
        assertThat(bis.ribAtts().stream().map(IdrpValues.RIB_ATT::print))
                .containsExactly("empty", "security", "security+priority", "transit-delay", "local-qos(49=07)");
        assertThat(bis.metrics()).isEqualTo(new DomainMetrics(3, 1L << 31, 7, 8, 9));
        assertThat(List.of(bis.multiExit(), bis.routeServer())).containsExactly(true, false);
        assertThat(bis.password()).isEqualTo(Password.of("a secret"));
        assertThat(bis.toString()).doesNotContain("secret");
        assertThat(bis.timers())
                .isEqualTo(new Timers(
                        seconds(60), seconds(2), seconds(3), seconds(4), seconds(5), seconds(6), seconds(7)));
        assertThat(bis.routeMemory()).isEqualTo(3 << 20);
    }

    @Test
    void aNeighbourHasItsOwnPolicyAndAggregates() throws InvalidConfig {
        NeighborSettings neighbor = read(BIS + NEIGHBOR + """
                import-include = 49
                import-exclude = 49.0009
                preference = 200
                max-routes = 10
                export-exclude = 47
                never-distribute-to = 49.0007
                multi-exit-disc = 4
                redundant-routes = no
                aggregate = island
                [aggregate island]
                summary = 49.00
                exclude = 49.0001
                """)
                .neighbors()
                .get(Nsap.parse("49.0002.00"))
                .settings();

        assertThat(neighbor.imports()).isEqualTo(new ImportPolicy(filter("49", "49.0009"), 200, 10));
        assertThat(neighbor.exports())
                .isEqualTo(ExportPolicy.builder()
                        .filter(filter("", "47"))
                        .neverDistributeTo(List.of(Nsap.parse("49.0007")))
                        .multiExitDisc(4)
                        .redundantRoutes(false)
                        .aggregations(List.of(new Aggregation(filter("49.00", "49.0001"), Prefix.parse("49.00"))))
                        .build());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hold-time = 1500ms            |                            | whole number of seconds
            internal-systems = 49, 49     |                            | listed twice
            confederations = 49.0001      |                            | RDI of the domain itself
            confederations = 48 > 47 > 48 |                            | nested in itself
            rib-atts = expense+transit-delay |                         | at most one of
            residual-error = 1.5          |                            | probability from 0 to 1
            leading-password = x          |                            | needs password
                                          | address = 127.0.0.1:4754   | own address
                                          | address = [::1]:4755       | both be IPv4 or both IPv6
                                          | address = 0.0.0.0:4755     | address of one host
                                          | atsc-only = yes            | needs an ATSC class
                                          | atsc-class = J             | expected one of none, A
                                          | import-include = none      | import-exclude = default
                                          | aggregate = island         | no [aggregate island]
                                          | [aggregate spare]          | no neighbour uses this rule
            """)
    void aMistakeIsOneFaultThatNamesItsCause(String inBis, String inNeighbor, String cause) {
        String text = BIS + Objects.toString(inBis, "") + "\n" + NEIGHBOR + Objects.toString(inNeighbor, "");

        assertThat(faults(text)).singleElement().asString().contains(cause);
    }

    @Test
    void twoNeighboursCannotShareANet() {
        assertThat(faults(BIS + NEIGHBOR + NEIGHBOR.replace(" b]", " c]")))
                .singleElement()
                .asString()
                .contains("[neighbor c] net", "[neighbor b] has this NET");
    }

    @Test
    void everyErrorRateSurvivesItsStoredForm() {
        var random = new Random(1);
        Stream.concat(
                        Stream.of(0L, 1L, 0xffff_ffffL),
                        random.longs(500, 0, 1L << 32).boxed())
                .forEach(rate -> assertThat(IdrpValues.RESIDUAL_ERROR.parse(IdrpValues.RESIDUAL_ERROR.print(rate)))
                        .isEqualTo(rate));
    }

    private static BisConfig read(String text) throws InvalidConfig {
        return Configs.read(Agent.basics("a", 16_161) + text, Map.of()).bis().orElseThrow();
    }

    private static List<String> faults(String text) {
        return Configs.faults(Agent.basics("a", 16_161) + text, Map.of());
    }

    private static PrefixFilter filter(String include, String exclude) {
        return new PrefixFilter(IdrpValues.PREFIXES.parse(include), IdrpValues.PREFIXES.parse(exclude));
    }

    private static Duration seconds(int count) {
        return Duration.ofSeconds(count);
    }
}
