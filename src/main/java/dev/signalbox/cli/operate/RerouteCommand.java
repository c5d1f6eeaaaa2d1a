package dev.signalbox.cli.operate;

import dev.signalbox.cli.CommandFailure;
import dev.signalbox.cli.remote.Row;
import dev.signalbox.cli.remote.Session;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.snmp4j.smi.OID;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "reroute",
        header = "Move a call to the best other path, with no break.",
        footerHeading = "%nExample:%n",
        footer = "  signalbox reroute switch-a 10/0/100")
public final class RerouteCommand extends Verb {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration PAUSE = Duration.ofMillis(50);

    @Parameters(
            index = "1",
            paramLabel = "CALL",
            description = "IFINDEX/VPI/VCI, or IFINDEX/VPI for a path, as 'show calls' has it.")
    private String call;

    @Override
    String perform(Session session) throws CommandFailure {
        // The status page and the log write 10:0/100.
        if (!call.matches("\\d{1,9}([/.:]\\d{1,9}){1,2}")) {
            throw usage("'" + call + "': expected IFINDEX/VPI/VCI or IFINDEX/VPI");
        }
        var index = new OID(call.replaceAll("[/:]", "."));
        String kind = index.size() == 2 ? "Vp" : "Vc";
        String successes = "rerouting" + kind + "ReroutingOperationSuccessCounter";
        String failures = "rerouting" + kind + "ReroutingOperationFailuresCounter";
        String path = "sbAtm" + kind + "Path";
        Row before = session.row(index, successes, failures, path);
        if (before.cells().isEmpty()) {
            throw new CommandFailure(
                    session.node() + " has no call " + call + " that it could move; see 'show calls' at a switch");
        }
        session.set(index, "sbAtm" + kind + "Reroute", "softReroute");
        for (long tries = PATIENCE.dividedBy(PAUSE); tries > 0; tries--) {
            Row now = session.row(index, successes, failures, path);
            if (now.number(successes) > before.number(successes)) {
                return "call " + call + " now goes by " + now.get(path);
            }
            if (now.cells().isEmpty() || now.number(failures) > before.number(failures)) {
                throw new CommandFailure("call " + call + " did not move; no other path may be up that keeps its QoS");
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        throw new CommandFailure("call " + call + " has not moved yet; 'show calls' gives its state");
    }
}
