package dev.signalbox.cmip.testing;

import dev.signalbox.cmip.osi.Tpdu;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import java.util.HexFormat;
import java.util.function.Consumer;

/** What the fuzzers of the layers share: one agent, and a connection to it for each input. */
public final class Fuzzing {
    private static final MemoryAgent AGENT = new MemoryAgent();

    private Fuzzing() {}

    /** Whatever the agent sends must be TPDUs that it would take itself. */
    public static void converse(Consumer<MemoryManager> conversation) {
        MemoryManager manager = AGENT.connect();
        conversation.accept(manager);
        while (manager.unread() > 0) {
            Octets frame = manager.readFrame();
            try {
                Tpdu.decode(frame.slice(4, frame.length()));
            } catch (MalformedPdu e) {
                throw new AssertionError("the agent sent " + frame, e);
            }
        }
        manager.association().disconnected();
    }

    public static void sendAfterTransport(String message) {
        converse(manager -> {
            manager.connectTransport();
            manager.sendMessage(message);
        });
    }

    public static void sendOnceAssociated(String message) {
        converse(manager -> {
            manager.associate(MemoryAgent.READ_PASSWORD);
            manager.sendMessage(message);
        });
    }

    /** The input in hex, cut to what a session length can hold with room to spare. */
    public static String hex(byte[] input) {
        return HexFormat.of().formatHex(input, 0, Math.min(input.length, 60_000));
    }
}
