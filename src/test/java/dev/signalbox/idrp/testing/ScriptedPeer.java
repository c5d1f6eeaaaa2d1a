package dev.signalbox.idrp.testing;

import static dev.signalbox.idrp.testing.Hex.hex;
import static dev.signalbox.idrp.testing.Hex.lv;
import static dev.signalbox.idrp.testing.Hex.rdis;
import static dev.signalbox.idrp.testing.Hex.update;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.idrp.Adjacency;
import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.wire.Octets;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bouncycastle.crypto.digests.MD4Digest;

/** A neighbour that writes and reads raw BISPDUs with none of the product's codec. */
public final class ScriptedPeer {
    public static final int OPEN = 1;
    public static final int UPDATE = 2;
    public static final int ERROR = 3;
    public static final int KEEPALIVE = 4;
    public static final int CEASE = 5;
    public static final int RIB_REFRESH = 6;

    private static final HexFormat HEX = HexFormat.of();

    public record Pdu(int type, long sequence, long ack, int offered, int available, String body) {}

    /** A route as the BIS advertised it: attribute values by type, and the addresses of its NLRI. */
    public record Heard(Map<Integer, String> attributes, List<Prefix> nlri) {
        public String tags() {
            return attributes.get(14).substring(16);
        }

        public String path() {
            return attributes.get(3);
        }
    }

    public final Nsap net;
    /** What the BIS has sent since the last {@link #take}. */
    private final List<Pdu> unread = new ArrayList<>();

    private final Map<String, Heard> routes = new LinkedHashMap<>();
    private final Network network;
    private final Bis bis;
    private final Nsap rdi;
    private String password = "";
    private long next = 101;
    private long ack;
    private int offer = 100;
    private boolean answering;

    ScriptedPeer(Network network, Bis bis, NeighborSettings settings) {
        this.network = network;
        this.bis = bis;
        net = settings.net();
        rdi = settings.rdi();
        network.listen(net, this::hear);
        bis.putNeighbor(settings);
        bis.start(net);
        pause();
    }

    public Adjacency adjacency() {
        return bis.adjacencies().get(net);
    }

    public ScriptedPeer signingWith(String trailingPassword) {
        password = trailingPassword;
        return this;
    }

    public ScriptedPeer offering(int credit) {
        offer = credit;
        return this;
    }

    /** Whether to acknowledge what arrives, and to answer KEEPALIVEs so that the connection lasts. */
    public ScriptedPeer answering(boolean now) {
        answering = now;
        return this;
    }

    /** Hold time 90, PDU size 4096, the ATN RIB-Att and these confederations. */
    public String openBody(int... confederations) {
        return openBody("01" + Hex.ATN_RIB_ATT, confederations);
    }

    public String openBody(String ribAttsSet, int... confederations) {
        return "01005a1000%s%s%02x%s%s"
                .formatted(
                        lv(rdi.octets().toHex()),
                        ribAttsSet,
                        confederations.length,
                        rdis(confederations),
                        password.isEmpty() ? "01" : "03");
    }

    /** Answers the OPEN of an active BIS. */
    public ScriptedPeer establish(int... confederations) {
        return establishWith(openBody(confederations));
    }

    public ScriptedPeer establishWith(String openBody) {
        answering = true;
        send(OPEN, next - 1, ack, openBody);
        return this;
    }

    public long nextSequence() {
        return next;
    }

    /** The last number that came in order. */
    public long received() {
        return ack;
    }

    public void announce(String attributes, Prefix... prefixes) {
        send(UPDATE, update(attributes, prefixes));
    }

    public void send(int type, String body) {
        send(type, type == UPDATE || type == RIB_REFRESH ? next++ : next, ack, body);
    }

    public void send(int type, long sequence, long acknowledged, String body) {
        sendRaw(frame(type, sequence, acknowledged, 1, body));
    }

    public void sendRaw(byte[] pdu) {
        bis.receive(net, pdu);
        pause();
    }

    public byte[] frame(int type, long sequence, long acknowledged, int available, String body) {
        byte[] pdu = HEX.parseHex("85%04x%02x%08x%08x%02x%02x%s%s"
                .formatted(
                        30 + hex(body).length() / 2,
                        type,
                        sequence,
                        acknowledged,
                        offer,
                        available,
                        "00".repeat(16),
                        hex(body)));
        var md4 = new MD4Digest();
        md4.update(pdu, 0, pdu.length);
        md4.update(Octets.utf8(password).toArray(), 0, password.length());
        md4.doFinal(pdu, 14);
        return pdu;
    }

    /** What the BIS has sent since the last call. */
    public List<Pdu> take() {
        pause();
        List<Pdu> taken = List.copyOf(unread);
        unread.clear();
        return taken;
    }

    public List<String> takeBodies(int type) {
        return take().stream().filter(pdu -> pdu.type == type).map(Pdu::body).toList();
    }

    /** The route in force under the ATN RIB-Att; null if there is none. */
    public Heard atnRoute(Prefix prefix) {
        return find(prefix, Set.of(14));
    }

    /** The route in force under the empty RIB-Att; null if there is none. */
    public Heard plainRoute(Prefix prefix) {
        return find(prefix, Set.of());
    }

    public Heard find(Prefix prefix, Set<Integer> distinguishing) {
        return routes().stream()
                .filter(route -> route.nlri.contains(prefix) && ribOf(route).equals(distinguishing))
                .findFirst()
                .orElse(null);
    }

    public List<Heard> routes() {
        pause();
        return List.copyOf(routes.values());
    }

    private void pause() {
        network.clock.advance(Duration.ofMillis(25));
    }

    private void hear(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        var pdu = new Pdu(
                bytes[3],
                in.getInt(4) & 0xffffffffL,
                in.getInt(8) & 0xffffffffL,
                bytes[12] & 0xff,
                bytes[13] & 0xff,
                HEX.formatHex(bytes, 30, bytes.length));
        unread.add(pdu);
        if (pdu.type == OPEN) {
            ack = pdu.sequence;
            routes.clear();
        } else if ((pdu.type == UPDATE || pdu.type == RIB_REFRESH) && pdu.sequence == ack % 0xffffffffL + 1) {
            ack = pdu.sequence;
            if (pdu.type == UPDATE) {
                apply(in.position(30));
            }
        }
        if (answering && (pdu.type == UPDATE || pdu.type == RIB_REFRESH || pdu.type == KEEPALIVE)) {
            bis.receive(net, frame(KEEPALIVE, next, ack, 1, ""));
        }
    }

    private void apply(ByteBuffer in) {
        for (int count = in.getShort(); count > 0; count--) {
            routes.remove(read(in, 4));
        }
        Map<Integer, String> attributes = new TreeMap<>();
        for (int end = in.getShort() + in.position(); in.position() < end; ) {
            attributes.put(in.getShort() & 0xff, read(in, in.getShort()));
        }
        if (attributes.isEmpty()) {
            return;
        }
        List<Prefix> nlri = new ArrayList<>();
        for (read(in, 5); in.hasRemaining(); ) {
            int bits = in.get() & 0xff;
            nlri.add(new Prefix(Octets.hex(read(in, (bits + 7) / 8)), bits));
        }
        var route = new Heard(attributes, nlri);
        routes.values().removeIf(old -> old.nlri.equals(nlri) && ribOf(old).equals(ribOf(route)));
        routes.put(attributes.get(1).substring(0, 8), route);
    }

    private static Set<Integer> ribOf(Heard route) {
        return Stream.of(8, 9, 10, 11, 14, 16)
                .filter(route.attributes::containsKey)
                .collect(Collectors.toSet());
    }

    private static String read(ByteBuffer in, int length) {
        byte[] octets = new byte[length];
        in.get(octets);
        return HEX.formatHex(octets);
    }
}
