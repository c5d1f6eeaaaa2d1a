package dev.signalbox.clnp.forward;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Demand;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Options;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.clnp.TrafficType;
import dev.signalbox.clnp.forward.ClnpCounters.Count;
import dev.signalbox.clnp.pdu.ClnpPdu;
import dev.signalbox.clnp.pdu.Demands;
import dev.signalbox.clnp.pdu.Discard;
import dev.signalbox.clnp.pdu.Header;
import dev.signalbox.clnp.pdu.PduType;
import dev.signalbox.testing.ManualClock;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One forwarder, with the links west and east. Its FIB sends all of FAR's traffic east. */
class ForwarderTest {
    private static final Nsap HERE = Nsap.parse("49.0001.00");
    private static final Nsap WEST = Nsap.parse("49.0002.00");
    private static final Nsap EAST = Nsap.parse("49.0003.00");
    private static final Nsap FAR = Nsap.parse("49.0004.00");
    private static final Nsap NOWHERE = Nsap.parse("49.0005.00");
    private static final Options CLASS_A = Demands.toOptions(Demand.of(SecurityLabel.atsc(AtscClass.A)));

    private final ManualClock clock = new ManualClock();
    private final List<ClnpPdu> delivered = new ArrayList<>();
    private final Forwarder forwarder =
            new Forwarder(HERE, clock, (destination, demand) -> destination.equals(FAR) ? EAST : null, delivered::add);
    private final Wire west = attach(WEST, new Wire(Link.LARGEST_PDU, true));
    private final Wire east = attach(EAST, new Wire(512, false));

    private record Wire(int maxPduSize, boolean carriesAtsc, List<ClnpPdu> sent) implements Link {
        Wire(int maxPduSize, boolean carriesAtsc) {
            this(maxPduSize, carriesAtsc, new ArrayList<>());
        }

        @Override
        public void send(byte[] npdu) {
            assertThat(npdu.length).isLessThanOrEqualTo(maxPduSize);
            try {
                sent.add(ClnpPdu.decode(npdu));
            } catch (MalformedPdu malformed) {
                throw new AssertionError(malformed);
            }
        }

        @Override
        public boolean permits(SecurityLabel label) {
            return carriesAtsc || label.trafficType() != TrafficType.ATSC;
        }
    }

    @Test
    void forwardingChangesNothingButTheLifetime() {
        forwarder.receive(new ClnpPdu(to(FAR), data(20)).encode());

        assertThat(east.sent).containsExactly(new ClnpPdu(to(FAR).withLifetime(59), data(20)));
    }

    @Test
    void aPduAtTheEndOfItsLifetimeIsReportedWithItsHeader() {
        var pdu = new ClnpPdu(to(FAR).withLifetime(1), data(20));
        forwarder.receive(pdu.encode());

        assertThat(east.sent).isEmpty();
        assertThat(reasons()).containsExactly("a004");
        assertThat(west.sent.get(0).data())
                .isEqualTo(Octets.copyOf(pdu.encode(), 0, pdu.header().length() + 8));
    }

    @Test
    void noReportGoesOutUnaskedOrAboutAReport() {
        forwarder.receive(new ClnpPdu(Header.of(PduType.DATA, NOWHERE, WEST, Options.NONE), data(4)).encode());
        Header report = Header.of(PduType.ERROR_REPORT, NOWHERE, WEST, Options.NONE);
        forwarder.receive(new ClnpPdu(report.reportingErrors(), data(4)).encode());

        assertThat(west.sent).isEmpty();
        assertThat(forwarder.counters().get(Count.UNREACHABLE)).isEqualTo(2);
    }

    @Test
    void reportsAreLimitedEachSecond() {
        byte[] lost = new ClnpPdu(to(NOWHERE), data(4)).encode();
        IntStream.range(0, 1000).forEach(unused -> forwarder.receive(lost));
        clock.advance(Duration.ofSeconds(1));
        forwarder.receive(lost);

        assertThat(reasons()).hasSize(Forwarder.MAX_REPORTS_A_SECOND + 1).containsOnly("8000");
    }

    @Test
    void trafficTakesTheNewestLinkThatPermitsIt() {
        byte[] atsc = new ClnpPdu(Header.of(PduType.DATA, FAR, WEST, CLASS_A).reportingErrors(), data(4)).encode();
        forwarder.receive(atsc);
        Wire approved = attach(EAST, new Wire(1000, true));
        Wire newest = attach(EAST, new Wire(2000, false));
        forwarder.receive(atsc);
        forwarder.receive(new ClnpPdu(to(FAR), data(5)).encode());

        assertThat(reasons()).containsExactly("8000");
        assertThat(east.sent).isEmpty();
        assertThat(approved.sent).extracting(ClnpPdu::data).containsExactly(data(4));
        assertThat(newest.sent).extracting(ClnpPdu::data).containsExactly(data(5));
    }

    @Test
    void anEchoReplyQuotesTheRequestAndKeepsItsLabel() {
        Nsap asked = HERE.withSelector(7);
        byte[] request = new ClnpPdu(Header.of(PduType.ECHO_REQUEST, asked, WEST, CLASS_A), data(9)).encode();
        forwarder.receive(request);

        assertThat(west.sent).singleElement().satisfies(reply -> {
            assertThat(reply.header().type()).isEqualTo(PduType.ECHO_REPLY);
            assertThat(reply.header().source()).isEqualTo(asked);
            assertThat(reply.header().options()).isEqualTo(CLASS_A);
            assertThat(reply.data()).isEqualTo(Octets.copyOf(request));
        });
    }

    @Test
    void aLongPduIsCutOnlyIfItsSenderPermits() {
        var pdu = new ClnpPdu(to(FAR), data(1200));
        forwarder.receive(pdu.encode());
        forwarder.receive(pdu.permittingSegmentation(7).encode());

        assertThat(reasons()).containsExactly("0500");
        assertThat(east.sent)
                .extracting(segment -> segment.header().segment())
                .containsExactly(
                        new Header.Segment(7, 0, 1225, true),
                        new Header.Segment(7, 480, 1225, true),
                        new Header.Segment(7, 960, 1225, false));
    }

    @Test
    void segmentsReassembleInAnyOrderWithRepeatsAndOverlaps() throws Discard {
        for (int seed = 0; seed < 50; seed++) {
            var random = new Random(seed);
            ClnpPdu whole = new ClnpPdu(to(HERE), data(1000 + random.nextInt(9000))).permittingSegmentation(seed);
            List<ClnpPdu> segments = new ArrayList<>(Segmenter.cut(whole, 512));
            segments.addAll(Segmenter.cut(whole, 700).subList(0, 1));
            Collections.shuffle(segments, random);
            delivered.clear();
            segments.forEach(segment -> forwarder.receive(segment.encode()));

            assertThat(delivered).as("seed %d", seed).containsExactly(whole);
        }
    }

    @Test
    void anUnfinishedUnitIsReportedWhenItsLifetimeEnds() throws Discard {
        forwarder.receive(firstSegment(1, 2000));
        clock.advance(Duration.ofSeconds(30));

        assertThat(reasons()).containsExactly("a100");
        assertThat(clock.runningTimers()).isZero();
    }

    @Test
    void segmentsThatDisagreeOnTheLengthEndTheirUnit() throws Discard {
        forwarder.receive(firstSegment(1, 2000));
        forwarder.receive(firstSegment(1, 3000));

        assertThat(reasons()).containsExactly("c000");
    }

    @ParameterizedTest
    @ValueSource(ints = {600, 65_000})
    void reassemblyHoldsOnlySoMuch(int length) throws Discard {
        for (int unit = 0; unit < 1100; unit++) {
            forwarder.receive(firstSegment(unit, length));
        }

        assertThat(clock.runningTimers()).isEqualTo(Math.min(Reassembler.MAX_UNITS, Reassembler.MAX_OCTETS / length));
        forwarder.close();
        assertThat(clock.runningTimers()).isZero();
    }

    @Test
    void aStrangerIsHeardButCannotPassEchoOrPoseAsANeighbour() {
        var ownName = new ClnpPdu(Header.of(PduType.DATA, HERE, NOWHERE, Options.NONE), data(4));
        Stream.of(to(FAR), to(HERE), Header.of(PduType.ECHO_REQUEST, HERE, FAR, Options.NONE), ownName.header())
                .forEach(header -> forwarder.receiveFromStranger(new ClnpPdu(header, data(4)).encode()));

        assertThat(delivered).containsExactly(ownName);
        assertThat(east.sent).isEmpty();
        assertThat(west.sent).isEmpty();
    }

    private Wire attach(Nsap system, Wire wire) {
        forwarder.addLink(system, wire);
        return wire;
    }

    private List<String> reasons() {
        return west.sent.stream()
                .map(report -> String.valueOf(report.header().options().get(Options.REASON_FOR_DISCARD)))
                .toList();
    }

    private static byte[] firstSegment(int unit, int length) throws Discard {
        return Segmenter.cut(new ClnpPdu(to(HERE), data(length)).permittingSegmentation(unit), 512)
                .get(0)
                .encode();
    }

    private static Header to(Nsap destination) {
        return Header.of(PduType.DATA, destination, WEST, Options.NONE).reportingErrors();
    }

    private static Octets data(int length) {
        byte[] data = new byte[length];
        new Random(length).nextBytes(data);
        return Octets.copyOf(data);
    }
}
