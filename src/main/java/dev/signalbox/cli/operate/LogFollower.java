package dev.signalbox.cli.operate;

import dev.signalbox.cli.CommandFailure;
import dev.signalbox.cli.remote.Row;
import dev.signalbox.cli.remote.Session;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.VariableBinding;

/** Follows one agent's NOTIFICATION-LOG-MIB. Unlike a trap receiver, that needs no port and no change to the agent. */
final class LogFollower {
    /** @param time by this host's clock, which the agent's need not agree with */
    record News(Instant time, String text) {}

    private static final String UPTIME = "sysUpTime";
    private static final String LOGGED_AT = "nlmLogTime";
    private static final String LOGGED = "nlmStatsGlobalNotificationsLogged";
    private static final String BOOTS = "snmpEngineBoots";
    private static final String TYPE = "nlmLogNotificationID";
    private static final String OBJECT = "nlmLogVariableID";
    private static final List<String> VALUES = Stream.of(
                    "Counter32", "Unsigned32", "TimeTicks", "Integer32", "OctetString", "Oid", "Counter64")
            .map(type -> "nlmLogVariable" + type + "Val")
            .toList();
    private static final int BATCH = 200;
    private static final int MAX_OBJECTS = 16;

    private final Session session;
    private long boots;
    private long seen;

    /** Starts with the last {@code history} notifications. */
    LogFollower(Session session, int history) throws CommandFailure {
        this.session = session;
        Row now = session.scalars(LOGGED, BOOTS);
        if (now.get(LOGGED) == null) {
            throw new CommandFailure(session.node() + " does not show its notification log; check the view");
        }
        boots = now.number(BOOTS);
        seen = Math.max(0, now.number(LOGGED) - history);
    }

    String node() {
        return session.node();
    }

    /** What has been logged since the last call, in words. */
    List<News> news() throws CommandFailure {
        Row now = session.scalars(LOGGED, BOOTS, UPTIME);
        Instant asked = Instant.now();
        if (now.number(BOOTS) != boots || now.number(LOGGED) < seen) {
            boots = now.number(BOOTS);
            seen = 0;
        }
        List<News> news = new ArrayList<>();
        if (now.number(LOGGED) == seen) {
            return news;
        }
        for (Row entry : session.rows(List.of(TYPE, LOGGED_AT), new OID("0." + seen), BATCH)) {
            long number = entry.index().lastUnsigned();
            // TimeTicks wrap at 32 bits, and an entry may be newer than the uptime that was read.
            int hundredthsAgo = now.get(UPTIME) == null ? 0 : (int) (now.number(UPTIME) - entry.number(LOGGED_AT));
            Instant time = asked.minusMillis(10L * hundredthsAgo);
            if (number > seen + 1) {
                news.add(new News(
                        time, "(" + (number - seen - 1) + " notifications left the log before they could be read)"));
            }
            if (entry.cells().get(TYPE) instanceof OID type) {
                news.add(new News(time, Wording.of(type, objects(entry.index()), session)));
            }
            seen = number;
        }
        return news;
    }

    private List<VariableBinding> objects(OID entry) throws CommandFailure {
        List<VariableBinding> objects = new ArrayList<>();
        for (Row object : session.rows(List.of(OBJECT), entry, MAX_OBJECTS)) {
            if (object.index().startsWith(entry)) {
                var name = new OID(String.valueOf(object.get(OBJECT)));
                session.row(object.index(), VALUES.toArray(String[]::new))
                        .cells()
                        .values()
                        .forEach(value -> objects.add(new VariableBinding(name, value)));
            }
        }
        return objects;
    }
}
