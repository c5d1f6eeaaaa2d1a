package dev.signalbox.clnp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.signalbox.wire.Octets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddressTest {
    @ParameterizedTest
    @CsvSource({
        "47002781835A5A00000001000100000000000100, 47.0027.81.835a5a.00.000001.0001.000000000001.00",
        "0x47:00:27:41:4c, 47.0027.41.4c",
        "49 0001 0203 04, 49.0001.0203.04"
    })
    void addressesPrintInTheirFields(String written, String printed) {
        assertThat(Nsap.parse(written)).hasToString(printed);
    }

    @Test
    void shorterAddressesSortFirstWhateverTheirOctets() {
        assertThat(Stream.of("0100", "ff", "00ff").map(Nsap::parse).sorted().map(Nsap::toString))
                .containsExactly("ff", "00.ff", "01.00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "4", "zz", "470027818300000000000000000000000000000000"})
    void anAddressHasOneToTwentyWholeOctets(String text) {
        assertThatThrownBy(() -> Nsap.parse(text)).isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @CsvSource({"default, default, 0", "/0, default, 0", "470027c0/26, 47.0027.c0/26, 26", "4700270000/24, 47.0027, 24"
    })
    void prefixesReadBackAsTheyPrint(String written, String printed, int bits) {
        Prefix prefix = Prefix.parse(written);

        assertThat(prefix).hasToString(printed).isEqualTo(Prefix.parse(printed));
        assertThat(prefix.bits()).isEqualTo(bits);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "47/9", "47/4", "4701/8", "47/161", "47/-1", "47/x"})
    void aPrefixThatWouldLoseOrInventBitsIsRefused(String text) {
        assertThatThrownBy(() -> Prefix.parse(text)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aPrefixMatchesByBitsAndNeverAShorterAddress() {
        Prefix mobile = Prefix.parse("47002740/26");

        assertThat(mobile.matches(Nsap.parse("4700277f01"))).isTrue();
        assertThat(mobile.matches(Nsap.parse("4700278001"))).isFalse();
        assertThat(mobile.matches(Nsap.parse("470027"))).isFalse();
        assertThat(mobile.covers(Prefix.parse("47002741"))).isTrue();
        assertThat(mobile.covers(Prefix.parse("47002700/25"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"7f0000011292, 127.0.0.1:4754", "00000000000000000000000000000001ffff, [0:0:0:0:0:0:0:1]:65535"})
    void anSnpaIsAnIpAddressAndAPort(String octets, String printed) {
        Snpa snpa = Snpa.of(Octets.hex(octets));

        assertThat(snpa).hasToString(printed);
        assertThat(snpa.octets()).isEqualTo(Octets.hex(octets));
    }
}
