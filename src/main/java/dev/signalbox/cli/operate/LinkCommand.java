package dev.signalbox.cli.operate;

import dev.signalbox.cli.CommandFailure;
import dev.signalbox.cli.remote.Session;
import java.util.HashMap;
import java.util.Map;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.Variable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "link",
        header = "Fail, drain or restore a link.",
        description = "A link stays failed or drained across restarts.",
        subcommands = {LinkCommand.Fail.class, LinkCommand.Drain.class, LinkCommand.Restore.class},
        footerHeading = "%nExamples:%n",
        footer = {"  signalbox link fail switch-a a-b", "  signalbox link restore switch-a a-b"})
public final class LinkCommand {
    private static final String ADMIN_STATUS = "ifAdminStatus";
    private static final String DRAIN = "sbAtmIfDrain";
    private static final String FAR_END = "sbAtmIfFarEnd";
    private static final int TRUE = 1;
    private static final int FALSE = 2;

    private abstract static class OnLink extends Verb {
        @Parameters(index = "1", paramLabel = "LINK", description = "Its name or its ifIndex.")
        String link;

        final OID index(Session session) throws CommandFailure {
            return find(
                            session,
                            "link",
                            "ifName",
                            link,
                            row -> row.index().toDottedString().equals(link))
                    .index();
        }
    }

    @Command(name = "fail", header = "Take the link down at both ends.")
    static final class Fail extends OnLink {
        @Override
        String perform(Session session) throws CommandFailure {
            session.set(index(session), ADMIN_STATUS, "down");
            return "link " + link + " is down";
        }
    }

    @Command(name = "drain", header = "Move an ATM link's calls away by soft rerouting, and take no new ones.")
    static final class Drain extends OnLink {
        @Override
        String perform(Session session) throws CommandFailure {
            OID index = index(session);
            if (!(session.row(index, FAR_END).get(FAR_END) instanceof String farEnd) || farEnd.isEmpty()) {
                throw new CommandFailure("only a PNNI link can be drained, and " + link + " is not one");
            }
            session.set(index, Map.of(DRAIN, new Integer32(TRUE)));
            return "link " + link + " is draining; 'show links' counts the calls left on it";
        }
    }

    @Command(name = "restore", header = "Undo a fail and a drain.")
    static final class Restore extends OnLink {
        @Override
        String perform(Session session) throws CommandFailure {
            OID index = index(session);
            Map<String, Variable> values = new HashMap<>();
            values.put(ADMIN_STATUS, session.names().get(ADMIN_STATUS).label("up"));
            if (session.row(index, DRAIN).is(DRAIN, true)) {
                values.put(DRAIN, new Integer32(FALSE));
            }
            session.set(index, values);
            return "link " + link + " is restored at this end";
        }
    }

    private LinkCommand() {}
}
