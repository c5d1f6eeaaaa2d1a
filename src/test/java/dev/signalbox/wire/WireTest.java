package dev.signalbox.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WireTest {
    @Test
    void readsUnsignedBigEndianFields() throws MalformedPdu {
        var in = new WireReader(Octets.hex("ff fffe 800001 ffffffff 02abcd"));

        assertThat(in.u8("a")).isEqualTo(255);
        assertThat(in.u16("b")).isEqualTo(65_534);
        assertThat(in.u24("c")).isEqualTo(0x800001);
        assertThat(in.u32("d")).isEqualTo(4_294_967_295L);
        assertThat(in.lv("e")).isEqualTo(Octets.of(0xab, 0xcd));
        assertThat(in.hasRemaining()).isFalse();
    }

    @Test
    void sliceCannotReadPastItsOwnEnd() throws MalformedPdu {
        WireReader slice = new WireReader(Octets.hex("01020304")).slice(1, "element");

        assertThatThrownBy(() -> slice.u16("hold time"))
                .hasMessage("hold time needs 2 octets at offset 0, but 1 remain");
    }

    @Test
    void lengthCoversContentsThatOutgrowTheBuffer() {
        Octets written =
                new WireWriter().withLength16(out -> out.octets(new byte[300])).toOctets();

        assertThat(written.length()).isEqualTo(302);
        assertThat(written.slice(0, 2)).isEqualTo(Octets.hex("012c"));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 256})
    void valueWiderThanItsFieldIsNotWrapped(int value) {
        assertThatThrownBy(() -> new WireWriter().u8(value)).isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"4700ab", "47.00AB", "47:00:ab", " 47 00 ab ", "0x4700ab", "47-00-ab", "47+00ab"})
    void hexIsReadInEveryUsualSpelling(String spelling) {
        assertThat(Octets.hex(spelling)).isEqualTo(Octets.of(0x47, 0x00, 0xab));
    }

    @ParameterizedTest
    @CsvSource({"47f0,47ff,12,true", "47f0,47ff,13,false", "47,4700,9,false", "47,39,0,true"})
    void leadingBitsAreComparedExactly(String one, String other, int bits, boolean shared) {
        assertThat(Octets.hex(one).sharesLeadingBits(Octets.hex(other), bits)).isEqualTo(shared);
    }
}
