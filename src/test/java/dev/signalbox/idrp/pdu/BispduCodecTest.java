package dev.signalbox.idrp.pdu;

import static dev.signalbox.idrp.testing.Domains.prefix;
import static dev.signalbox.idrp.testing.Domains.rdi;
import static dev.signalbox.idrp.testing.Hex.attribute;
import static dev.signalbox.idrp.testing.Hex.hex;
import static dev.signalbox.idrp.testing.Hex.rdis;
import static dev.signalbox.idrp.testing.Hex.security;
import static dev.signalbox.idrp.testing.Hex.segment;
import static dev.signalbox.idrp.testing.Hex.update;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.signalbox.clnp.Prefix;
import dev.signalbox.idrp.route.AtscTag;
import dev.signalbox.idrp.route.PathAttributes;
import dev.signalbox.idrp.route.Qos;
import dev.signalbox.idrp.route.RdPath;
import dev.signalbox.idrp.route.RibAtt;
import dev.signalbox.idrp.route.SecurityTags;
import dev.signalbox.idrp.route.SubnetworkTag;
import dev.signalbox.idrp.settings.Password;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import java.util.List;
import org.bouncycastle.crypto.digests.MD4Digest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected bytes were worked out from clause 6, apart from this codec. */
class BispduCodecTest {
    private static final List<RibAtt> OFFERED = List.of(RibAtt.EMPTY, RibAtt.ATN);
    private static final String UPDATE_BODY = hex(
            "0000 003b 40010005 0000000100 400e0011 0606042b1b0000 09 01050202ff 01060101"
                    + "4003000f 02000c0b47002781835a5a00000001 400d000101 400f000101 010181 000c 58470027415a5a5a00abcdef");

    @ParameterizedTest(name = "{0} {4}")
    @CsvSource({
        "OPEN, 1, 0, 0, , 85003e0100000001000000000800 eb0ee7ce3ad00c671f6458f186d58d7c 01005a10000b47002781835a5a0000000101010e00080606042b1b0000000001",
        "KEEPALIVE, 2, 1, 8, , 85001e0400000002000000010808 a62742d2b9007586dc3c1801ca22c474",
        "RIB_REFRESH, 3, 1, 6, , 85002c0600000003000000010806 157d32db0a8534ebc33d41b2d6b0a4bc 0101010e00080606042b1b000000",
        "ERROR, 4, 1, 6, , 8500200300000004000000010806 71b552fa31de61aa28360815e923b9eb 0300",
        "CEASE, 4, 1, 6, , 85001e0500000004000000010806 57e298e714294eec20535eed1779829e",
        "KEEPALIVE, 2, 1, 8, secret, 85001e0400000002000000010808 3fb541446c8d8c0da9f7624a5a4436e1",
    })
    void writesAndReadsKnownBytes(
            BispduType type, long sequence, long ack, int available, String secret, String expected)
            throws MalformedPdu {
        var header = new Header(type, sequence, ack, 8, available);
        Password password = secret == null ? null : Password.of(secret);
        var open = new Open(1, 90, 4096, rdi(1), List.of(RibAtt.ATN), List.of(), 1);
        byte[] body = switch (type) {
            case OPEN -> OpenCodec.encode(open);
            case RIB_REFRESH -> new RibRefresh(RibRefresh.Step.REQUEST, List.of(RibAtt.ATN)).encode();
            case ERROR -> Fault.HOLD_TIMER_EXPIRED.violation().report().encode(4096);
            case KEEPALIVE, CEASE, UPDATE -> new byte[0];
        };
        byte[] pdu = Octets.hex(expected).toArray();

        assertThat(header.encode(body, password)).isEqualTo(pdu);
        assertThat(Header.decode(pdu, 4096)).isEqualTo(header);
        assertThat(ValidationPattern.isRight(pdu, password)).isTrue();
        assertThat(ValidationPattern.isRight(pdu, Password.of("other"))).isFalse();
    }

    @Test
    void writesAndReadsAKnownUpdate() throws MalformedPdu {
        var tags = new SecurityTags(List.of(new SubnetworkTag(2, 0xff)), new AtscTag(1, false), null, List.of());
        Update known = Update.announcing(
                1,
                0,
                PathAttributes.builder(RibAtt.ATN)
                        .security(tags)
                        .path(RdPath.through(rdi(1)))
                        .hopCount(1)
                        .build(),
                List.of(Prefix.parse("470027415a5a5a00abcdef")));

        assertThat(new Header(BispduType.UPDATE, 2, 1, 8, 7).encode(UpdateEncoder.encode(known), null))
                .isEqualTo(Octets.hex("85006e0200000002000000010807 365479ed5bdf875c0d497d8ceb5bc581" + UPDATE_BODY)
                        .toArray());
        assertThat(decode(UPDATE_BODY, OFFERED)).isEqualTo(known);
    }

    @Test
    void aLeadingPasswordIsHashedBeforeTheBispdu() {
        byte[] pdu = new Header(BispduType.KEEPALIVE, 2, 1, 8, 8)
                .encode(new byte[0], new Password(Octets.of(1), Octets.of(2)));
        byte[] hashed = Octets.hex("01 85001e0400000002000000010808" + "00".repeat(16) + "02")
                .toArray();
        var md4 = new MD4Digest();
        md4.update(hashed, 0, hashed.length);
        byte[] expected = new byte[16];
        md4.doFinal(expected, 0);

        assertThat(pdu).endsWith(expected);
    }

    @Test
    void everyAttributeSurvivesReadingAndWriting() throws MalformedPdu {
        var local =
                new RibAtt(null, false, Qos.LOCALLY_DEFINED, new RibAtt.LocalQos(Prefix.parse("40/4"), Octets.of(7)));
        List<RibAtt> offered = List.of(
                RibAtt.of(true, true, Qos.TRANSIT_DELAY),
                RibAtt.of(false, false, Qos.RESIDUAL_ERROR),
                RibAtt.of(false, false, Qos.EXPENSE),
                local);
        for (String list : List.of(attribute(5, "01" + rdis(1)), attribute(6, "01" + rdis(9)))) {
            String body = update(
                    attribute(1, "0000000164")
                            + attribute(8, "0102")
                            + security("01 03 01 02")
                            + attribute(16, "0e")
                            + attribute(1, "0000000200")
                            + attribute(9, "ffffffff")
                            + attribute(1, "0000000300")
                            + attribute(10, "0304")
                            + attribute(1, "0000000400")
                            + attribute(11, "04 40 0107 02aabb")
                            + attribute(2, "")
                            + attribute(3, segment(1, 5, 6) + segment(3, 7) + segment(4, 8) + segment(2, 2))
                            + attribute(4, "ff 010181 02 4901 01 04abcd")
                            + list
                            + attribute(7, "09")
                            + attribute(12, "01")
                            + attribute(13, "03")
                            + attribute(15, "02")
                            + attribute(0xe0, 200, "beef"),
                    Prefix.DEFAULT,
                    Prefix.parse("4780/9"));

            Update read = decode(body, offered);

            assertThat(read.routes())
                    .extracting(each -> each.attributes().ribAtt())
                    .isEqualTo(offered);
            assertThat(read.routes())
                    .extracting(each -> each.attributes().metric())
                    .containsExactly(0x102L, 0xffffffffL, 0x304L, 0L);
            assertThat(Octets.copyOf(UpdateEncoder.encode(read)).toHex()).isEqualTo(body);
        }
    }

    @Test
    void attributesMayComeInAnyOrderAndOtherProtocolsAreSkipped() throws MalformedPdu {
        String body = update(
                        attribute(15, "01")
                                + security("")
                                + attribute(13, "01")
                                + attribute(3, segment(2, 2))
                                + attribute(1, "0000000900"),
                        prefix(2))
                + "02 01 fe 0002 ffff";

        Update read = decode(body, OFFERED);

        assertThat(read.routes())
                .extracting(Update.Announcement::id, each -> each.attributes().ribAtt())
                .containsExactly(tuple(9L, RibAtt.ATN));
        assertThat(read.nlri()).containsExactly(prefix(2));
    }

    private static Update decode(String body, List<RibAtt> offered) throws MalformedPdu {
        return UpdateDecoder.decode(new WireReader(Octets.hex(body)), offered, List.of(rdi(1)));
    }
}
