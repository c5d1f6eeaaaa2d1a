package dev.signalbox.node.atm.link;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.wire.Octets;

/** However a stream is cut into reads, it gives the same messages, which are its own octets in order. */
public final class ConnectionFuzzer {
    private ConnectionFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length == 0) {
            return;
        }
        int readSize = 1 + Byte.toUnsignedInt(input[0]);
        Octets stream = Octets.copyOf(input, 1, input.length);
        var whole = new Wire();
        var cut = new Wire();

        whole.arrive(stream);
        for (int at = 0; at < stream.length(); at += readSize) {
            cut.arrive(stream.slice(at, Math.min(stream.length(), at + readSize)));
        }

        assertThat(cut.whyClosed).isNull();
        assertThat(cut.received).isEqualTo(whole.received);
        assertThat(stream.startsWith(cut.received.stream().reduce(Octets.EMPTY, Octets::concat)))
                .isTrue();
        for (Octets message : cut.received) {
            assertThat(LinkMessages.isLinkMessage(message.toArray()))
                    .isEqualTo(message.startsWith(LinkMessages.KEEPALIVE.slice(0, 7)));
        }
        whole.channel.finishAndReleaseAll();
        cut.channel.finishAndReleaseAll();
    }
}
