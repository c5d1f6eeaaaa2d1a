package dev.signalbox.idrp.pdu;

import static dev.signalbox.idrp.testing.Domains.net;
import static dev.signalbox.idrp.testing.Domains.prefix;
import static dev.signalbox.idrp.testing.Domains.rdi;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.idrp.route.AtscTag;
import dev.signalbox.idrp.route.DistributionList;
import dev.signalbox.idrp.route.PathAttributes;
import dev.signalbox.idrp.route.Qos;
import dev.signalbox.idrp.route.RdPath;
import dev.signalbox.idrp.route.RibAtt;
import dev.signalbox.idrp.route.SecurityTags;
import dev.signalbox.testing.Tshark;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireWriter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The BISPDUs and attributes that a lab's traffic does not show, held to Wireshark's decoder. */
class TsharkReadsBispdusTest {
    private static final int ETHERNET = 1;

    @Test
    void metricsListsAndEverySegmentTypeDecodeCleanly() {
        RdPath path = RdPath.of(Stream.of(RdPath.Kind.values())
                .map(kind -> RdPath.Segment.of(kind, rdi(kind.name().hashCode() & 0xff)))
                .toList());
        List<byte[]> frames = Stream.of(Qos.TRANSIT_DELAY, Qos.RESIDUAL_ERROR, Qos.EXPENSE)
                .map(qos -> PathAttributes.builder(RibAtt.of(true, true, qos))
                        .metric(300)
                        .priority(7)
                        .security(new SecurityTags(List.of(), new AtscTag(4, false), null, List.of()))
                        .path(path)
                        .distribution(new DistributionList(qos == Qos.EXPENSE, List.of(rdi(9))))
                        .multiExitDisc(5)
                        .hierarchicalRecording(true)
                        .hopCount(3)
                        .capacity(9)
                        .build())
                .map(attributes -> Update.announcing(1, 0, attributes, List.of(prefix(7), prefix(8))))
                .map(update -> frame(BispduType.UPDATE, UpdateEncoder.encode(update)))
                .toList();
        var tshark = new Tshark(ETHERNET, frames);

        assertThat(tshark.fields(
                        "!(_ws.malformed || _ws.unreassembled)",
                        "idrp.update.path-attribute-type",
                        "idrp.update.nlri.addr-info"))
                .containsExactly(
                        decoded("1,8,14,16,3,6,7,12,13,15"),
                        decoded("1,9,14,16,3,6,7,12,13,15"),
                        decoded("1,10,14,16,3,5,7,12,13,15"));
    }

    @Test
    void errorsCeaseAndRefreshesDecodeCleanly() {
        List<byte[]> frames = List.of(
                error(Fault.BAD_PEER_RD.violation(Octets.hex("02 4901"))),
                error(Fault.MISSING_WELL_KNOWN_ATTRIBUTE.violation(Octets.of(13))),
                error(Fault.HOLD_TIMER_EXPIRED.violation()),
                error(Fault.outOfTurn(BispduType.KEEPALIVE, ConnectionState.OPEN_SENT)),
                error(Fault.UNSUPPORTED_RIB_ATTS.violation()),
                frame(BispduType.CEASE, new byte[0]),
                refresh(RibRefresh.Step.REQUEST, RibAtt.ATN),
                refresh(RibRefresh.Step.START, RibAtt.EMPTY),
                refresh(RibRefresh.Step.END, RibAtt.ATN));

        List<String> decoded = new Tshark(ETHERNET, frames)
                .fields(
                        "!(_ws.malformed || _ws.unreassembled)",
                        "idrp.type",
                        "idrp.error.code",
                        "idrp.error.subcode",
                        "idrp.rib-refresh.opcode");

        assertThat(decoded)
                .map(line -> line.strip().replaceAll("\\s+", " "))
                .containsExactly("3 1 3", "3 2 3", "3 3 0", "3 4 67", "3 5 2", "5", "6 1", "6 2", "6 3");
    }

    private static byte[] error(ProtocolViolation violation) {
        return frame(BispduType.ERROR, violation.report().encode(1024));
    }

    private static byte[] refresh(RibRefresh.Step step, RibAtt ribAtt) {
        return frame(BispduType.RIB_REFRESH, new RibRefresh(step, List.of(ribAtt)).encode());
    }

    private static String decoded(String types) {
        return types + "\t" + prefix(7).octets() + "," + prefix(8).octets();
    }

    /** In CLNP with no checksum, in LLC, in 802.3. */
    private static byte[] frame(BispduType type, byte[] body) {
        byte[] bispdu = new Header(type, 2, 1, 8, 7).encode(body, null);
        return new WireWriter()
                .octets(new byte[12])
                .withLength16(llc -> llc.octets(Octets.hex("fefe03 8133013c1c"))
                        .u16(0x33 + bispdu.length)
                        .u16(0)
                        .lv(net(2).octets())
                        .lv(net(1).octets())
                        .octets(bispdu))
                .toArray();
    }
}
