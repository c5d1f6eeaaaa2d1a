package dev.signalbox.clnp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecurityLabelTest {
    private static final String ATN = "c0 06 06042b1b0000";

    @ParameterizedTest
    @CsvSource({
        "01, ATSC, , []",
        "10, ATSC, A, []",
        "17, ATSC, H, []",
        "21, AOC, , []",
        "23, AOC, , [VDL]",
        "26, AOC, , [MODE_S]",
        "29, AOC, , '[GATELINK, VDL, HF, AMSS]'",
        "30, ADMIN, , []",
        "60, MANAGEMENT, , []"
    })
    void eachTrafficTagHasItsMeaning(String tag, TrafficType type, AtscClass wanted, String subnetworks)
            throws MalformedPdu {
        Octets option = Octets.hex(ATN + "04 010f01" + tag);
        SecurityLabel label = SecurityLabel.decode(option);

        assertThat(label.trafficType()).isEqualTo(type);
        assertThat(label.atscClass()).isEqualTo(wanted);
        assertThat(label.subnetworks()).hasToString(subnetworks);
        assertThat(label.encode()).isEqualTo(option);
    }

    @Test
    void tagSetsMayComeInAnyOrderAndUnknownOnesArePassedOver() throws MalformedPdu {
        assertThat(SecurityLabel.decode(Octets.hex(ATN + "0c 01030104 017701ff 010f0112")))
                .isEqualTo(SecurityLabel.atsc(AtscClass.C).classified(Classification.SECRET));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "40 01", "c0 02 0102 00", ATN + "04 010f0118", ATN + "03 010f00", ATN + "04 01030106"})
    void aLabelThatCannotBeHonouredIsRefused(String option) {
        assertThatThrownBy(() -> SecurityLabel.decode(Octets.hex(option))).isInstanceOf(MalformedPdu.class);
    }
}
