package dev.signalbox.mobile.pdu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Snpa;
import dev.signalbox.clnp.TrafficType;
import dev.signalbox.clnp.pdu.Hello;
import dev.signalbox.idrp.settings.Subnetwork;
import dev.signalbox.testing.Tshark;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireWriter;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodecTest {
    private static final Nsap GROUND = Nsap.parse("47002781835a5a00000001000100000000000100");
    private static final int ETHERNET = 1;

    @Test
    void aJoinEventHasTheFieldsOfTableOne() throws MalformedPdu {
        Octets packet =
                Octets.hex("01 21 01 0258" + "01 06 7f000001 1298" + "01 12 00000000000000000000000000000001 1299");
        var event = CoverageEvent.join(
                Duration.ofMinutes(10),
                new Snpa(new InetSocketAddress("127.0.0.1", 4760)),
                new Snpa(new InetSocketAddress("::1", 4761)));

        assertThat(Octets.copyOf(event.encode())).isEqualTo(packet);
        assertThat(CoverageEvent.decode(packet.toArray())).isEqualTo(event);
    }

    @Test
    void aLeaveEventHasTheNextMessageIdAndUnknownFieldsAreSkipped() throws MalformedPdu {
        assertThat(CoverageEvent.decode(
                        Octets.hex("02 10 01 0000 07 01 aa 01 06 7f000001 1298").toArray()))
                .isEqualTo(CoverageEvent.leave(new Snpa(new InetSocketAddress("127.0.0.1", 4760))));
    }

    @ParameterizedTest
    @CsvSource({
        "03 05 01 0258, message ID",
        "01 06 01 0258, length",
        "01 05 02 0258, version",
        "01 04 01 02, lifetime",
        "01 08 01 0258 01 06 7f, field value",
        "01 0a 01 0258 01 03 7f0000, 6 or 18",
        "01 07 01 0258 01 00, 6 or 18"
    })
    void aMalformedEventSaysWhatIsWrong(String hex, String complaint) {
        assertThatThrownBy(() -> CoverageEvent.decode(Octets.hex(hex).toArray()))
                .isInstanceOf(MalformedPdu.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void theCapabilityOptionIsReadAmongOthers() throws MalformedPdu {
        Octets pdu = Octets.hex("8225010004fffe0afb14" + GROUND.octets() + "880101" + "8102ff01");

        assertThat(Ish.decode(pdu.toArray()))
                .isEqualTo(new Ish(
                        Duration.ofSeconds(65_534),
                        GROUND,
                        new Ish.Capability(Subnetwork.ALL_TRAFFIC, AtscClass.A),
                        false));
    }

    @Test
    void anEndSystemsHelloIsNoIsh() {
        assertThatThrownBy(() ->
                        Ish.decode(Hello.esh(GROUND, Duration.ofSeconds(30)).encode()))
                .isInstanceOf(MalformedPdu.class);
    }

    @Test
    void tsharkReadsOurCallsAndClears() {
        var capability = new Ish.Capability(Set.of(TrafficType.ATSC, TrafficType.AOC), AtscClass.C);
        List<byte[]> frames = Stream.of(
                        new Ish(Duration.ofSeconds(30), GROUND, capability, false),
                        Ish.clear(GROUND),
                        Ish.idleClear(GROUND))
                .map(ish -> new WireWriter()
                        .octets(new byte[12])
                        .withLength16(llc -> llc.u24(0xfefe03).octets(ish.encode()))
                        .toArray())
                .toList();
        var tshark = new Tshark(ETHERNET, frames, "-o", "clnp.decode_atn_options:TRUE");

        assertThat(tshark.fields("esis", "esis.type", "esis.htime", "esis.chksum.status"))
                .containsExactly("4\t30\t1", "4\t0\t1", "4\t0\t1");
        assertThat(tshark.fields("_ws.malformed || _ws.expert.severity >= \"Warning\"", "frame.number"))
                .isEmpty();
    }
}
