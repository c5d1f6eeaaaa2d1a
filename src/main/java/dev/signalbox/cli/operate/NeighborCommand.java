package dev.signalbox.cli.operate;

import dev.signalbox.cli.CommandFailure;
import dev.signalbox.cli.remote.Row;
import dev.signalbox.cli.remote.Session;
import dev.signalbox.wire.Octets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "neighbor",
        aliases = "neighbour",
        header = "Start or stop an IDRP adjacency.",
        subcommands = {NeighborCommand.Start.class, NeighborCommand.Stop.class},
        footerHeading = "%nExample:%n",
        footer = "  signalbox neighbor stop ground-1 ground-2")
public final class NeighborCommand {
    private abstract static class Event extends Verb {
        @Parameters(index = "1", paramLabel = "NEIGHBOR", description = "Its name or its NET.")
        String neighbor;

        final void send(Session session, String event) throws CommandFailure {
            Row row = find(session, "neighbour", "idrpAdjBisName", neighbor, this::hasThatNet);
            session.set(row.index(), "idrpAdjBisAction", event);
        }

        private boolean hasThatNet(Row row) {
            Octets net = Octets.copyOf(row.index().subOID(1).toByteArray());
            return neighbor.replaceAll("[.: ]", "").equalsIgnoreCase(net.toHex());
        }
    }

    @Command(name = "start", header = "Open the connection, and keep it open.")
    static final class Start extends Event {
        @Override
        String perform(Session session) throws CommandFailure {
            send(session, "startEvent");
            return "started " + neighbor;
        }
    }

    @Command(name = "stop", header = "Close the connection until it is started again.")
    static final class Stop extends Event {
        @Override
        String perform(Session session) throws CommandFailure {
            send(session, "stopEvent");
            return "stopped " + neighbor;
        }
    }

    private NeighborCommand() {}
}
