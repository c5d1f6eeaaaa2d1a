package dev.signalbox.config.atm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.Capability;
import dev.signalbox.atm.model.ConnectionKind;
import dev.signalbox.atm.model.Contract;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.model.HardService;
import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.atm.settings.Filter;
import dev.signalbox.atm.settings.SoftPvc;
import dev.signalbox.config.ini.ConfigFile;
import dev.signalbox.config.ini.Fault;
import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.testing.Configs;
import dev.signalbox.wire.Octets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AtmConfigTest {
    private static final String TOPOLOGY = """
            [switch a]
            address = 39.0000.0000.0000.0000.0000.0001.020000000001.00
            signalling = 127.0.0.1:17001

            [switch c]
            address = 39:00:00:00:00:00:00:00:00:00:00:00:03:02:00:00:00:00:03:00
            signalling = 127.0.0.1:17003

            [link a-c]
            ends = a:1, c:2
            """;
    private static final String SWITCH = "[port 10]\n[atm]\nswitch = a\ntopology = ring.topology\n";

    @Test
    void softPvcGoesToTheFarPortWithTheSameChannelAndRatesUnlessToldOtherwise() throws InvalidConfig {
        SwitchConfig config = read(
                "[soft-pvc trunk];port = 10;vci = 100;count = 2;to = c:10;category = CBR;peak-cell-rate = 9"
                        + ";[soft-pvp bundle];port = 10;vpi = 3;to-vpi = 4;to = e164:+44 20 7946;backward-peak-cell-rate = 5");

        assertThat(SoftPvcKeys.toSoftPvc("trunk", config.softPvcs().get("trunk"), config.settings()))
                .isEqualTo(new SoftPvc(
                        "trunk",
                        new Endpoint(10, 0, 100),
                        2,
                        AtmAddress.parse("39000000000000000000000003 0003 0000000a 00"),
                        Contract.of(ServiceCategory.CBR, Contract.Rates.peak(9))));
        assertThat(SoftPvcKeys.toSoftPvc("bundle", config.softPvcs().get("bundle"), config.settings()))
                .isEqualTo(new SoftPvc(
                        "bundle",
                        Endpoint.path(10, 3),
                        1,
                        AtmAddress.e164("44207946"),
                        4,
                        0,
                        new Contract(ServiceCategory.UBR, Contract.Rates.peak(0), Contract.Rates.peak(5), null, null)));
    }

    @Test
    void filterTakesEveryCriterionAndAShortPrefixSetsItsOwnLength() throws InvalidConfig {
        SwitchConfig config = read(
                "capabilities = hard, asymmetric;[filter 3];interface = 10;kinds = svc, soft-pvp;categories = rt-vbr"
                        + ";calling-prefix = 39.00;called-prefix = e164:441200000000;called-length = 32;hard = inter-domain;soft = asymmetric");

        assertThat(FilterKeys.toFilter(3, config.filters().get(3)))
                .isEqualTo(new Filter(
                        3,
                        Filter.Direction.BOTH,
                        10,
                        Set.of(ConnectionKind.SWITCHED_CHANNEL, ConnectionKind.SOFT_PATH),
                        Set.of(ServiceCategory.RT_VBR),
                        new Filter.Prefix(Octets.hex("39" + "00".repeat(19)), 16),
                        new Filter.Prefix(Octets.hex("0000441200000000"), 32),
                        Set.of(Capability.HARD, Capability.ASYMMETRIC_SOFT),
                        HardService.INTER_DOMAIN,
                        SoftService.ASYMMETRIC));
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            [soft-pvc p];port = 11;vci = 40;to = c:10 | [soft-pvc p]: this switch has no [port 11]
            [soft-pvc p];port = 10;to = c:10 | [soft-pvc p] vci: this key is required
            [soft-pvc p];port = 10;vci = 5;to = c:10 | VCIs below 32 are reserved
            [soft-pvc p];port = 10;vci = 40;to = cc:10 | no [switch cc]; did you mean c?
            [soft-pvc p];port = 10;vci = 40;to = c:2 | c:2 is the end of a link
            [soft-pvc p];port = 10;vci = 40;to = c | expected SWITCH:PORT or an ATM address
            [soft-pvc p];port = 10;vci = 40;to = c:10;burst-size = 9 | the category ubr has no burst-size
            [soft-pvc p];port = 10;vpi = 4095;vci = 65535;count = 2;to = c:10 | VPIs run from 0 to 4095
            [soft-pvp p];port = 10;vpi = 0;to = c:10 | a path's VPI runs from 1
            [soft-pvp p];port = 10;vpi = 1;to = c:10;[soft-pvc q];port = 10;vci = 65535;count = 2;to = c:10 | q and p overlap
            [soft-pvp p];port = 10;vpi = 1;to = c:10;[soft-pvc p];port = 10;vci = 40;to = c:10 | already has this name
            max-calls = 5;[soft-pvc p];port = 10;vci = 40;count = 6;to = c:10 | [atm] max-calls
            [port 1] | two interfaces have ifIndex 1
            [port 11];type = aini | either listen or connect
            [port 11];connect = 127.0.0.1:1 | only an AINI connects
            [filter 1];direction = in | direction: this key needs interface
            [filter 1];called-length = 8 | needs called-prefix
            [filter 1];[filter 01] | another filter has this index
            [filter 0] | from 1 to 65535
            [call c];to = c:10 | needs [end-system]
            hard-rerouting-time = 1500us | whole number of milliseconds
            """)
    void mistakeGivesOneFaultThatNamesIt(String lines, String fault) {
        assertThat(faults(SWITCH + lines.replace(';', '\n'), TOPOLOGY))
                .singleElement()
                .asString()
                .contains(fault);
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
            a:1, c:2 | a:1 | [link a-c] ends: bad value
            a:1, c:2 | a:1, x:2 | no [switch x]
            a:1, c:2 | a:1, a:2 | two different switches
            a:1, c:2 | a:1, c:2;[link twin];ends = a:3, c:2 | [link a-c] already ends at c:2
            17003 | 17003;domain = core. | no dot at the end
            17003 | 17001 | another switch listens there
            0001.00 | 0001 | expected 20 octets
            a:1, c:2 | a:1, c:2;wieght = 1 | did you mean weight?
            """)
    void topologyMistakeIsReportedInItsOwnFile(String right, String wrong, String fault) {
        assertThat(faults(SWITCH, TOPOLOGY.replace(right, wrong.replace(';', '\n'))))
                .singleElement()
                .asString()
                .startsWith("ring.topology:")
                .contains(fault);
    }

    @Test
    void domainNamesIgnoreLetterCase() {
        String text = TOPOLOGY.replace("17001", "17001\ndomain = Core").replace("17003", "17003\ndomain = core");

        assertThat(TopologyFile.read(Configs.file(text, Map.of()))
                        .orElseThrow()
                        .topology()
                        .switches())
                .extracting(each -> each.domain())
                .containsExactly("core", "core");
    }

    @Test
    void endSystemTakesNoSwitchSettings() {
        String host = "[end-system]\nconnect = 127.0.0.1:17010\n";

        assertThat(faults(
                        host + "topology = ring.topology\n[call c]\nto = c:10\n[filter 1]\nhard = inter-domain",
                        TOPOLOGY))
                .isEmpty();
        assertThat(faults(host + "[filter 1]\nsoft = symmetric\n[port 1]", TOPOLOGY))
                .hasSize(2);
        assertThat(faults(host + SWITCH, TOPOLOGY)).anyMatch(fault -> fault.contains("not both"));
    }

    private static SwitchConfig read(String lines) throws InvalidConfig {
        ConfigFile file = Configs.file(SWITCH + lines.replace(';', '\n'), Map.of("ring.topology", TOPOLOGY));
        Optional<AtmConfig> config = AtmConfig.read(file);
        file.finish();
        return (SwitchConfig) config.orElseThrow();
    }

    private static List<String> faults(String text, String topology) {
        ConfigFile file = Configs.file(text, Map.of("ring.topology", topology));
        AtmConfig.read(file);
        try {
            file.finish();
            return List.of();
        } catch (InvalidConfig invalid) {
            return invalid.faults().stream().map(Fault::toString).toList();
        }
    }
}
