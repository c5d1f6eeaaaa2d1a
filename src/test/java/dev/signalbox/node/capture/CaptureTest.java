package dev.signalbox.node.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.signalbox.manage.StartupFailure;
import dev.signalbox.testing.Scratch;
import dev.signalbox.wire.Octets;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.channel.socket.DatagramPacket;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CaptureTest {
    private static final InetSocketAddress LOCAL = new InetSocketAddress("127.0.0.1", 21001);
    private static final InetSocketAddress REMOTE = new InetSocketAddress("127.0.0.2", 21002);
    private static final long ROOMY = 1 << 20;

    private static final String RELEASE_COMPLETE = "f0030000015a800000";
    private static final String RELEASE = "09030000024d800006 088000028190";
    private static final String ISH = "820f0100040001 0000 054900010200";

    /** Transport connect and confirm, then an association that is asked for and granted. */
    private static final List<String> OPENING = List.of(
            "0300000b06e00000000100",
            "0300000b06d00001000200",
            "0300005902f080 0d50 0506130100160102 14020002 c142 3140a003800101a239 a422"
                    + " 300f020101060452010001300406025101 300f020103060459010104300406025101"
                    + " 6113 3011020101a00c 600aa106060459000002be00",
            "0300005302f080 0e4a 0506130100160102 14020002 c13c 313aa003800101a233 a512"
                    + " 300780010081025101 300780010081025101"
                    + " 611d 301b020101a016 6114a106060459000002a203020100a305a103020100");

    private static final String EMPTY_RESULT = "0300001902f080 01000100 610c300a020103a005a203020101";

    private final Path folder = Scratch.folder("capture").resolve("made");

    @Test
    void aStreamIsCutIntoMessagesWhereverItsReadsEnd() throws Exception {
        byte[] stream = Octets.hex(RELEASE + RELEASE_COMPLETE).toArray();
        try (Capture capture = Capture.open(folder, ROOMY)) {
            EmbeddedChannel channel = tapped(capture.tapFor("a"), Protocol.SIGNALLING);
            for (int cut = 0; cut < stream.length; cut++) {
                channel.writeInbound(
                        Unpooled.wrappedBuffer(stream, 0, cut),
                        Unpooled.wrappedBuffer(stream, cut, stream.length - cut));
            }
            channel.writeOutbound(hex(RELEASE_COMPLETE));
            assertThat(ByteBufUtil.hexDump(channel.<ByteBuf>readOutbound())).isEqualTo(RELEASE_COMPLETE);
            channel.writeInbound(hex("0903"));
            channel.close();
        }

        List<String> expected = new ArrayList<>();
        for (int cut = 0; cut < stream.length; cut++) {
            expected.addAll(List.of("21002 0x4d", "21002 0x5a"));
        }
        expected.addAll(List.of("21001 0x5a", "21002  0903"));
        assertThat(CaptureFiles.fields(
                        folder.resolve("a-signalling.pcap"),
                        "exported_pdu.src_port",
                        "q2931.message_type",
                        "data.data"))
                .isEqualTo(expected);
    }

    @Test
    void datagramsKeepTheirAddressesAndForeignOnesAreKeptAsData() throws Exception {
        try (Capture capture = Capture.open(folder, ROOMY)) {
            EmbeddedChannel channel = tapped(capture.tapFor("a"), Protocol.IDRP);
            channel.writeInbound(new DatagramPacket(hex("000000fe" + ISH), LOCAL, REMOTE));
            channel.writeOutbound(new DatagramPacket(hex("0102"), new InetSocketAddress("::1", 9)));
        }

        assertThat(CaptureFiles.fields(
                        folder.resolve("a-idrp.pcap"),
                        "frame.protocols",
                        "exported_pdu.ipv4_src",
                        "exported_pdu.dst_port",
                        "exported_pdu.ipv6_dst"))
                .containsExactly("exported_pdu:esis 127.0.0.2 21001", "exported_pdu:data 127.0.0.1 9 ::1");
    }

    @Test
    void fullFilesAreReplacedAndEachStillDecodesAsCmip() throws Exception {
        int limit = 2000;
        try (Capture capture = Capture.open(folder, limit)) {
            EmbeddedChannel channel = tapped(capture.tapFor("a"), Protocol.CMIP);
            for (int i = 0; i < OPENING.size(); i += 2) {
                channel.writeInbound(hex(OPENING.get(i)));
                channel.writeOutbound(hex(OPENING.get(i + 1)));
            }
            for (int i = 0; i < 100; i++) {
                channel.writeOutbound(hex(EMPTY_RESULT));
            }
        }

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a-cmip.pcap", "a-cmip.1.pcap");
        for (String name : folder.toFile().list()) {
            Path file = folder.resolve(name);
            assertThat(Files.size(file)).isLessThanOrEqualTo(limit);
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                    .isEqualTo("rw-------");
        }
        assertThat(CaptureFiles.fields(folder.resolve("a-cmip.pcap"), "frame.protocols"))
                .last()
                .asString()
                .endsWith(":cmip");
    }

    @Test
    void anEarlierRunsFileIsKeptAndALinkIsNotWrittenThrough() throws Exception {
        Path target = Scratch.write(folder.resolve("precious"), "mine");
        Files.createSymbolicLink(folder.resolve("a-signalling.pcap"), target);
        try (Capture capture = Capture.open(folder, ROOMY)) {
            tapped(capture.tapFor("a"), Protocol.SIGNALLING).writeInbound(hex(RELEASE));
        }

        assertThat(target).hasContent("mine");
        assertThat(folder.resolve("a-signalling.1.pcap")).isSymbolicLink();
        assertThat(folder.resolve("a-signalling.pcap")).isNotEmptyFile();
    }

    @Test
    void aStalledDiskCostsPacketsWhichAreCountedAndThenRoomReturns() throws Exception {
        List<Runnable> stalled = new ArrayList<>();
        var packet = new Packet(new Packet.Passage(true, true, LOCAL, REMOTE), Packet.UNKNOWN, new byte[40]);
        var spool = new Spool(stalled::add, 3 * (packet.length() + Spool.OVERHEAD));
        var conversation = new Conversation(new PcapFile(Files.createDirectory(folder), "a", ROOMY), Protocol.IDRP);

        for (int i = 0; i < 10; i++) {
            spool.offer(conversation, packet);
        }
        stalled.remove(0).run();
        spool.offer(conversation, packet);
        spool.finish();

        assertThat(spool.lost()).isEqualTo(7);
        assertThat(folder.resolve("a.pcap")).hasSize(24 + 4L * packet.toRecord().length);
    }

    @Test
    void aFileThatCannotBeWrittenLeavesTheOthersAndTheTrafficAlone() throws Exception {
        Scratch.write(folder.resolve("a-signalling.pcap"), "");
        Scratch.write(folder.resolve("a-signalling.1.pcap/in-the-way"), "");
        try (Capture capture = Capture.open(folder, ROOMY)) {
            assertThat(tapped(capture.tapFor("a"), Protocol.SIGNALLING).writeInbound(hex(RELEASE)))
                    .isTrue();
            tapped(capture.tapFor("b"), Protocol.SIGNALLING).writeInbound(hex(RELEASE));
        }

        assertThat(folder.resolve("a-signalling.pcap")).isEmptyFile();
        assertThat(folder.resolve("b-signalling.pcap")).isNotEmptyFile();
    }

    @Test
    void aFileInPlaceOfTheFolderIsRefused() {
        Scratch.write(folder, "");

        assertThatThrownBy(() -> Capture.open(folder, ROOMY))
                .isInstanceOf(StartupFailure.class)
                .hasMessage("cannot capture to " + folder + ": it is not a folder");
    }

    private static ByteBuf hex(String octets) {
        return Unpooled.wrappedBuffer(Octets.hex(octets).toArray());
    }

    private static EmbeddedChannel tapped(Tap tap, Protocol protocol) {
        var channel = new EmbeddedChannel() {
            @Override
            protected SocketAddress localAddress0() {
                return LOCAL;
            }

            @Override
            protected SocketAddress remoteAddress0() {
                return REMOTE;
            }
        };
        tap.attach(protocol, channel);
        return channel;
    }
}
