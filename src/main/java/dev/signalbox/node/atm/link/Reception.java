package dev.signalbox.node.atm.link;

import dev.signalbox.log.SparingLog;
import dev.signalbox.time.Scheduler;
import dev.signalbox.wire.Octets;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.apache.logging.log4j.Level;

/** Holds each connection to a switch's signalling address until its first message says which link it is. */
public final class Reception implements Connection.Receiver {
    static final int MAX_WAITING = 256;

    private final Collection<Line> lines;
    private final SparingLog log;
    private final Set<Connection> waiting = new LinkedHashSet<>();

    /** @param lines a live view of the switch's lines */
    public Reception(Collection<Line> lines, Scheduler scheduler) {
        this.lines = lines;
        log = Line.newLog(scheduler);
    }

    public void accept(Connection connection) {
        if (waiting.size() == MAX_WAITING) {
            // The oldest goes, so that idle connections cannot shut out a real neighbour.
            Connection oldest = waiting.iterator().next();
            waiting.remove(oldest);
            oldest.close("too many connections have not named a link");
        }
        waiting.add(connection);
        connection.expectKeepalives();
        connection.deliverTo(this);
    }

    @Override
    public void received(Connection from, byte[] message) {
        waiting.remove(from);
        Octets hello = Octets.copyOf(message);
        Optional<Line> named =
                lines.stream().filter(line -> line.plan().isOpenedBy(hello)).findFirst();
        if (named.isPresent()) {
            named.get().accept(from, message);
        } else {
            log.log(
                    Level.INFO,
                    () -> from.peer() + " named no link of this switch; do both ends read the same topology?");
            from.close("unknown link");
        }
    }

    @Override
    public void closed(Connection connection, String why) {
        waiting.remove(connection);
    }
}
