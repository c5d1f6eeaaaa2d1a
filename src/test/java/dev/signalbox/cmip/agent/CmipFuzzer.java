package dev.signalbox.cmip.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.events.Notification;
import dev.signalbox.cmip.notation.NameText;
import dev.signalbox.cmip.notation.ValueText;
import dev.signalbox.cmip.protocol.CmipError;
import dev.signalbox.cmip.protocol.EventReport;
import dev.signalbox.cmip.protocol.Operation;
import dev.signalbox.cmip.protocol.Reply;
import dev.signalbox.cmip.protocol.Rose;
import dev.signalbox.cmip.testing.Fuzzing;
import dev.signalbox.cmip.testing.MemoryAgent;
import dev.signalbox.cmip.testing.MemoryManager;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One ROSE APDU: performed by an agent with a router, and read and shown as a manager would. */
public final class CmipFuzzer {
    private static final Pattern DEFECT = Pattern.compile("a3..02(01..|02....)02010a");
    private static final int INPUTS_PER_AGENT = 5_000;

    private static MemoryAgent agent = new MemoryAgent();
    private static int inputs;

    private CmipFuzzer() {}

    /** Loads the classes before the time limit on an input applies. */
    public static void fuzzerInitialize() {
        fuzzerTestOneInput(new byte[0]);
    }

    public static void fuzzerTestOneInput(byte[] input) {
        if (++inputs % INPUTS_PER_AGENT == 0) {
            // Whatever was stored must open again. The inputs may have deleted what the seeds name, so start afresh.
            agent.restart().close();
            agent = new MemoryAgent();
        }
        MemoryManager manager = agent.associate();
        manager.send(Fuzzing.hex(input));
        while (!manager.isClosed() && manager.unread() > 0) {
            String reply = manager.read();
            assertThat(reply).as("a processingFailure without a reason").doesNotMatch(DEFECT);
            show(Octets.hex(reply));
        }
        manager.association().disconnected();
        show(Octets.copyOf(input));
    }

    private static void show(Octets apdu) {
        try {
            Rose rose = Rose.decode(Ber.decode(apdu));
            assertThat(Rose.decode(rose.encode())).isEqualTo(rose);
            if (rose instanceof Rose.Result result && result.value() != null) {
                show(Reply.ofResult(Operation.GET, result.value()));
            } else if (rose instanceof Rose.Failure failure) {
                show(Reply.ofError(CmipError.of(failure.error()), failure.parameter()));
            } else if (rose instanceof Rose.Invoke invoke && invoke.argument() != null) {
                if (invoke.linkedId() == null) {
                    Notification.fieldsOf(EventReport.decode(invoke.argument())).forEach(ValueText::printPair);
                } else {
                    show(Reply.ofLinked(invoke.argument()));
                }
            }
        } catch (MalformedPdu refused) {
            assertThat(refused).hasMessageMatching("(?s).+");
        }
    }

    private static void show(Reply reply) {
        Stream.ofNullable(reply.subject()).forEach(NameText::print);
        reply.attributes().forEach(ValueText::printPair);
    }
}
