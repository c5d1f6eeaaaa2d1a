package dev.signalbox.atm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.Capability;
import dev.signalbox.atm.model.Contract;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.model.InterfaceKind;
import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.atm.q2931.BearerCapability;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.ConnectionId;
import dev.signalbox.atm.q2931.Delays;
import dev.signalbox.atm.q2931.Element;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.ExtendedQos;
import dev.signalbox.atm.q2931.Message;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.q2931.NodeId;
import dev.signalbox.atm.q2931.PartyNumber;
import dev.signalbox.atm.q2931.QosClasses;
import dev.signalbox.atm.q2931.Rerouting;
import dev.signalbox.atm.q2931.ReroutingCause;
import dev.signalbox.atm.q2931.ReroutingServices;
import dev.signalbox.atm.q2931.Subfields;
import dev.signalbox.atm.q2931.TrafficDescriptor;
import dev.signalbox.atm.q2931.TransitDelay;
import dev.signalbox.atm.q2931.TransitList;
import dev.signalbox.atm.settings.Port;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.testing.Tshark;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodecTest {
    /** Built from the standards' layouts, not by our encoder: a CBR call from switch a to switch b. */
    private static final Octets SETUP = Octets.hex("""
            f0 03 00 00 01 05 80 00 f2
            59 80 00 08  84 0003e8 85 0003e8
            5e 80 00 03  10 87 80
            70 80 00 15  82 390000000000000000000000020200000000b200
            6c 80 00 16  02 80 390000000000000000000000010200000000a100
            5a 80 00 05  88 0000 0064
            5c 80 00 02  00 00
            42 e0 00 08  0b 002710 11 0001f4
            ec e0 00 15  01 94 0007d0 95 0007d0 96 000064 97 000064 a2 08 a3 08
            63 80 00 01  8a
            e2 e0 00 38  001b 01 60a03900000000000000000000000102000000000100 00000001
                              01 60a03900000000000000000000000202000000000200 00000000
            f2 f9 00 04  01 00 09 07
            f3 f9 00 2b  01 14 3900000000000000000000000102000000000100 03 04 00000001
                         04 03 0001f4 05 03 000064 06 03 000064""");

    private static final Octets CONNECT = Octets.hex("""
            f0 03 80 00 01 07 80 00 37
            f2 f9 00 04  01 00 09 00
            f3 f9 00 2b  01 14 3900000000000000000000000202000000000200 03 04 00000002
                         04 03 0005dc 05 03 00012c 06 03 00012c""");
    private static final Octets RELEASE = Octets.hex("f0 03 00 00 01 4d 80 00 0b  08 80 00 02 81 9f  f4 f9 00 01 04");
    private static final AtmAddress CALLED = AtmAddress.parse("390000000000000000000000020200000000b200");

    @Test
    void theWorkedSetupIsWhatWeWouldWriteAndReadsBackAlike() throws MalformedPdu {
        var list = new TransitList(
                1,
                List.of(
                        new TransitList.Transit(NodeId.of(Layout.address("a")), 1),
                        new TransitList.Transit(NodeId.of(Layout.address("b")), 0)));
        var qos = new ExtendedQos(1, Subfields.NONE)
                .with(ExtendedQos.ACCEPTABLE_VARIATION, 2000, 2000)
                .with(ExtendedQos.CUMULATIVE_VARIATION, 100, 100)
                .with(ExtendedQos.ACCEPTABLE_LOSS, 8, 8);
        var services = new ReroutingServices(1, 0, true, SoftService.SYMMETRIC, Capability.ALL);
        var rerouting = new Rerouting(Layout.address("a"), 1, null, new Delays(500, 100, 100));
        Elements basics = Elements.of(
                new TrafficDescriptor(Subfields.NONE.with(0x84, 1000).with(0x85, 1000)).toElement(),
                BearerCapability.of(ServiceCategory.CBR, false).toElement(),
                PartyNumber.called(CALLED),
                PartyNumber.calling(AtmAddress.parse("390000000000000000000000010200000000a100")),
                ConnectionId.of(new Endpoint(1, 0, 100)).toElement(),
                QosClasses.UNSPECIFIED.toElement(),
                new TransitDelay(500, 10_000, false).toElement(),
                qos.toElement());
        Elements all = rerouting.putIn(services.putIn(TransitList.push(basics, list.toElement())));

        assertThat(Octets.copyOf(new Message(Message.PNNI, 1, false, MessageType.SETUP, all).encode()))
                .isEqualTo(SETUP);
        Elements read = Message.decode(SETUP.toArray()).elements();
        assertThat(List.of(
                        read.get(TransitList.TYPE),
                        read.get(ExtendedQos.TYPE),
                        read.get(ReroutingServices.TYPE),
                        read.get(Rerouting.TYPE),
                        Delays.slackIn(read)))
                .containsExactly(list, qos, services, rerouting, new Delays(9500, 1900, 1900));
    }

    @Test
    void theWorkedReleaseIsWhatWeWouldWrite() {
        Elements elements = Bench.cause(CauseCode.NORMAL_UNSPECIFIED).plus(ReroutingCause.COMPLETE.toElement());

        assertThat(new Message(Message.PNNI, 1, false, MessageType.RELEASE, elements).encode())
                .isEqualTo(RELEASE.toArray());
    }

    @Test
    void aSwitchAnswersTheWorkedSetupWithTheWorkedConnect() {
        var port =
                new Port(Layout.UNI, InterfaceKind.UNI, List.of(CALLED.octets()), Topology.UNLIMITED, true, true, 10);
        var bench = new Bench(
                Layout.of("a").link("a-b", 10, Topology.UNLIMITED, 1000, 200).ports("b", port), "b");
        bench.engine.receive(1, SETUP.toArray());
        bench.answer(bench.take(MessageType.SETUP).ref(), Elements.NONE);

        Elements worked = Bench.decode(CONNECT.toArray()).elements();
        Elements ours = bench.take(MessageType.CONNECT).elements();
        assertThat(ours.first(ReroutingServices.TYPE)).isEqualTo(worked.first(ReroutingServices.TYPE));
        // The key is the switch's own choice, and it adds the link's 200 backward before it pads.
        assertThat(ours.get(Rerouting.TYPE).edgeNode())
                .isEqualTo(worked.get(Rerouting.TYPE).edgeNode());
        assertThat(ours.get(Rerouting.TYPE).cumulative()).isEqualTo(new Delays(1500, 300, 500));
    }

    /** Readings R1 and R2, and 6.2.8.2. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0304 00000007 0203 010005",
                "0205 0100050000 0304 00000007",
                "7f02 aaaa 0304 00000007 0101 39 0203 010005"
            })
    void reroutingGroupsComeInAnyOrderAndUnknownOnesAreSkipped(String contents) {
        assertThat(new Element(0xF3, 0xF9, Octets.hex(contents)).as(Rerouting.TYPE))
                .isEqualTo(new Rerouting(null, 7, new Rerouting.Control(1, 5), Delays.NONE));
    }

    @ParameterizedTest
    @CsvSource({"01, HARD", "02, SYMMETRIC_SOFT", "04, ASYMMETRIC_SOFT"})
    void capabilityBitsAreNotInTheOrderOfTheMib(String octet, Capability capability) {
        assertThat(new Element(0xF2, 0xF9, Octets.hex("000000" + octet))
                        .as(ReroutingServices.TYPE)
                        .available())
                .containsExactly(capability);
    }

    @ParameterizedTest
    @CsvSource({
        "8180, CBR", "018780, CBR", "108580, CBR", "108480, CBR", "038980, RT_VBR", "109380, RT_VBR", "108180, RT_VBR",
        "8380, NRT_VBR", "108a80, NRT_VBR", "188b80, NRT_VBR", "038c80, ABR", "018980,", "038780,", "8580,"
    })
    void bearerCapabilitiesMapToCategories(String contents, ServiceCategory category) {
        assertThat(new Element(0x5E, 0x80, Octets.hex(contents))
                        .as(BearerCapability.TYPE)
                        .category())
                .isEqualTo(category);
    }

    @Test
    void anE164NumberIsAsciiOnTheWireAndBcdInTheMib() {
        AtmAddress number = new Element(0x70, 0x80, Octets.hex("91 34 34 31")).as(PartyNumber.CALLED);

        assertThat(number.octets()).isEqualTo(Octets.hex("0000000000000441"));
        assertThat(PartyNumber.called(number).contents()).isEqualTo(Octets.hex("91343431"));
    }

    @Test
    void tsharkDecodesEveryKindOfMessageThatWeSend() {
        var network = new Network(Layout.ring()).protecting("a");
        Network.User caller = network.attachUser("a");
        network.attachUser("c");
        caller.system()
                .place(
                        Layout.userAt("c"),
                        false,
                        Contract.of(ServiceCategory.RT_VBR, new Contract.Rates(900, 300, 20, 0)));
        network.softPvc("a", "c").cable("b-c").cut();
        network.settle().cable("b-c").restore();
        network.at("d").audit(1);
        network.at("d").setDraining(3, true);
        network.settle().at("a").restart(Layout.UNI);
        List<Message> sent = network.settle().cables().stream()
                .flatMap(cable -> cable.everything().stream())
                .toList();
        // An exported PDU that names its dissector.
        Octets header = Octets.hex("000c0008 7132393331000000 00000000");

        var tshark = new Tshark(
                252,
                sent.stream()
                        .map(message ->
                                header.concat(Octets.copyOf(message.encode())).toArray())
                        .toList());

        assertThat(sent).extracting(Message::type).containsAll(EnumSet.complementOf(EnumSet.of(MessageType.ALERTING)));
        assertThat(tshark.fields("!_ws.malformed", "q2931.message_type", "q2931.information_element"))
                .isEqualTo(sent.stream()
                        .map(message -> "0x%02x\t".formatted(message.typeCode())
                                + message.elements().toList().stream()
                                        .map(element -> "0x%02x".formatted(element.id()))
                                        .collect(Collectors.joining(",")))
                        .toList());
    }
}
