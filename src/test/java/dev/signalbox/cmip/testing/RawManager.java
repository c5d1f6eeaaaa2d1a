package dev.signalbox.cmip.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireWriter;
import java.util.ArrayList;
import java.util.List;

/** A manager that deals in layouts, and shares no code with the agent. */
public abstract class RawManager {
    private static final int PIECE_LENGTH = 2045;

    public abstract void write(Octets bytes);

    /** The next whole TPKT. */
    public abstract Octets readFrame();

    /** The TPKTs that carry a session message. */
    public static Octets frames(String message) {
        Octets whole = Layout.octets(message);
        var out = new WireWriter();
        for (int from = 0; from < whole.length(); from += PIECE_LENGTH) {
            int to = Math.min(from + PIECE_LENGTH, whole.length());
            out.u16(0x0300)
                    .u16(to - from + 7)
                    .u16(0x02f0)
                    .u8(to == whole.length() ? 0x80 : 0)
                    .octets(whole.slice(from, to));
        }
        return out.toOctets();
    }

    public void connectTransport() {
        write(Layout.octets(Pdus.CR));
        expectFrame(Pdus.CC);
    }

    public void associate(String password) {
        associate(Pdus.authentication(password), Pdus.ALL_UNITS);
    }

    public void associate(String aarqFields, String cmipUserInfo) {
        connectTransport();
        sendMessage(Pdus.connect(Pdus.aarq(aarqFields, cmipUserInfo)));
        expectMessage(Pdus.accept(cmipUserInfo));
    }

    public void sendMessage(String message) {
        write(frames(message));
    }

    public void send(String apdu) {
        sendMessage(Pdus.data(apdu));
    }

    public Octets readMessage() {
        Octets message = Octets.EMPTY;
        Octets frame;
        do {
            frame = readFrame();
            message = message.concat(frame.slice(7, frame.length()));
        } while (frame.get(6) == 0);
        return message;
    }

    /** The next ROSE APDU, in hex. */
    public String read() {
        Octets message = readMessage();
        assertThat(message.toHex()).startsWith("0100010061");
        int list = contentsAt(message, 4);
        int context = contentsAt(message, list);
        return message.slice(contentsAt(message, context + 3), message.length()).toHex();
    }

    public void expectFrame(String layout) {
        assertThat(readFrame().toHex()).isEqualTo(Layout.hex(layout));
    }

    public void expectMessage(String layout) {
        assertThat(readMessage().toHex()).isEqualTo(Layout.hex(layout));
    }

    public void expect(String apdu) {
        assertThat(read()).isEqualTo(Layout.hex(apdu));
    }

    /** Invokes an operation as number 1, and requires this error. */
    public void expectError(int operation, String argument, int error, String parameter) {
        send(Pdus.invoke(1, operation, argument));
        expect(Pdus.error(1, error, parameter));
    }

    /** Invokes an operation as number 1, and requires this result. */
    public void expectResult(int operation, String argument, String result) {
        send(Pdus.invoke(1, operation, argument));
        expect(Pdus.result(1, operation, result));
    }

    /** Invokes an operation as number 1, requires that it succeeds, and gives the whole reply in hex. */
    public String succeed(int operation, String argument) {
        send(Pdus.invoke(1, operation, argument));
        String reply = read();
        assertThat(reply).startsWith("a2");
        return reply;
    }

    /** Invokes an operation as number 1, and gives its linked replies in hex. */
    public List<String> linkedReplies(int operation, String argument) {
        send(Pdus.invoke(1, operation, argument));
        List<String> replies = new ArrayList<>();
        for (String next = read(); !next.equals(Layout.hex(Pdus.result(1))); next = read()) {
            assertThat(next).startsWith("a1");
            replies.add(next);
        }
        return replies;
    }

    private static int contentsAt(Octets message, int tagAt) {
        int length = message.get(tagAt + 1);
        return tagAt + 2 + (length < 0x80 ? 0 : length & 0x7F);
    }
}
