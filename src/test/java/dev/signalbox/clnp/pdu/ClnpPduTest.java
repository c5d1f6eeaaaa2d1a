package dev.signalbox.clnp.pdu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.signalbox.clnp.Demand;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Options;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClnpPduTest {
    private static final Nsap A = Nsap.parse("47002781835a5a00000001000100000000000100");
    private static final Nsap B = Nsap.parse("47002781835a5a00000002000100000000000100");

    /** Both are constructed, and tshark finds their checksums good. */
    private static final Octets DATA = Octets.hex("8145013c1c0063ac14 14" + B + "14" + A
            + "cd010e c50dc00606042b1b000004010f0160 85001e0400000002000000010808a62742d2b9007586dc3c1801ca22c474");

    private static final Octets ISH = Octets.hex("8225010004fffe0afb 14" + A + "880101 8102ff01");

    @Test
    void aDataPduDecodesAndEncodesToTheSameOctets() throws Exception {
        ClnpPdu pdu = ClnpPdu.decode(DATA.toArray());

        assertThat(pdu.header().source()).isEqualTo(A).isEqualTo(ClnpPdu.sourceOf(DATA.toArray()));
        assertThat(pdu.header().destination()).isEqualTo(B);
        assertThat(Demands.of(pdu.header())).isEqualTo(new Demand(SecurityLabel.MANAGEMENT, 14, Demand.Metric.NONE));
        assertThat(pdu.encode()).isEqualTo(DATA.toArray());
    }

    @Test
    void anyFlippedHeaderBitIsNoticed() {
        for (int bit = 0; bit < DATA.get(1) * Byte.SIZE; bit++) {
            byte[] damaged = DATA.toArray();
            damaged[bit / Byte.SIZE] ^= (byte) (1 << (bit % Byte.SIZE));
            assertThatThrownBy(() -> ClnpPdu.decode(damaged), "bit %d", bit).isInstanceOf(MalformedPdu.class);
        }
    }

    @Test
    void everyTruncationIsRefused() {
        for (int length = 0; length < DATA.length(); length++) {
            byte[] cut = DATA.slice(0, length).toArray();
            assertThatThrownBy(() -> ClnpPdu.decode(cut), "%d octets", length).isInstanceOf(MalformedPdu.class);
        }
    }

    @Test
    void anUnusedChecksumStaysUnused() throws MalformedPdu {
        byte[] unchecked = DATA.toArray();
        Arrays.fill(unchecked, 7, 9, (byte) 0);

        assertThat(ClnpPdu.decode(unchecked).encode()).isEqualTo(unchecked);
    }

    @ParameterizedTest
    @CsvSource({
        "cd010f, HEADER_SYNTAX, 52",
        "cd0101 cd0101, DUPLICATE_OPTION, 55",
        "cc0100 c50240ff, UNSUPPORTED_SECURITY, 55",
        "c8020103, UNSUPPORTED_SOURCE_ROUTE, 52",
        "cb020103, UNSUPPORTED_ROUTE_RECORD, 52"
    })
    void anOptionThatCannotBeHonouredNamesItsPlace(String options, DiscardReason reason, int field) throws Exception {
        Header header = withOptions(options);

        assertThatThrownBy(() -> Demands.of(header)).isInstanceOfSatisfying(Discard.class, discard -> {
            assertThat(discard.reason()).isEqualTo(reason);
            assertThat(discard.field()).isEqualTo(field);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "c301c0, EXPENSE",
        "c301c2, EXPENSE",
        "c301c4, TRANSIT_DELAY",
        "c301d5, TRANSIT_DELAY",
        "c301c3, RESIDUAL_ERROR",
        "c301c7, RESIDUAL_ERROR",
        "c301d6, NONE",
        "c30144, NONE",
        "c8020003 7700, NONE"
    })
    void theQosBitsPickTheMetricThatBeatsBothOthers(String options, Demand.Metric metric) throws Exception {
        assertThat(Demands.of(withOptions(options)).metric()).isEqualTo(metric);
    }

    @Test
    void anIshDecodesAndEncodesToTheSameOctets() throws MalformedPdu {
        Hello hello = Hello.decode(ISH.toArray());

        assertThat(hello.addresses()).containsExactly(A);
        assertThat(hello.holdingTime()).hasSeconds(65_534);
        assertThat(hello.options().get(0x81)).isEqualTo(Octets.hex("ff01"));
        assertThat(hello.encode()).isEqualTo(ISH.toArray());
    }

    private static Header withOptions(String hex) throws MalformedPdu {
        return Header.of(PduType.DATA, B, A, Options.decode(new WireReader(Octets.hex(hex))));
    }
}
