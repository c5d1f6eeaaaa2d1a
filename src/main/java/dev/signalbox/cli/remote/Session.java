package dev.signalbox.cli.remote;

import dev.signalbox.cli.CommandFailure;
import dev.signalbox.config.snmp.Endpoint;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.snmp4j.PDU;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.Variable;
import org.snmp4j.smi.VariableBinding;

/** Requests to one agent, by object name. Every failure says what to check. */
public final class Session implements AutoCloseable {
    /** The agent did not answer. */
    public static final class Timeout extends CommandFailure {
        Timeout(String message) {
            super(message);
        }
    }

    private static final OID SCALAR = new OID(new int[] {0});

    private final String node;
    private final Client client;
    private final MibNames names;

    private Session(String node, Client client, MibNames names) {
        this.node = node;
        this.client = client;
        this.names = names;
    }

    static Session open(String node, Endpoint agent, Login login, Duration timeout, MibNames names)
            throws CommandFailure {
        try {
            return new Session(node, new Client(agent, login, timeout), names);
        } catch (IOException | IllegalArgumentException failure) {
            throw new CommandFailure("cannot talk to " + node + ": " + failure.getMessage(), failure);
        }
    }

    public String node() {
        return node;
    }

    public MibNames names() {
        return names;
    }

    public Row scalars(String... objects) throws CommandFailure {
        return row(SCALAR, objects);
    }

    public Row row(OID index, String... objects) throws CommandFailure {
        List<VariableBinding> asked = new ArrayList<>();
        for (String object : objects) {
            asked.add(new VariableBinding(names.get(object).instance(index)));
        }
        PDU response = request(PDU.GET, asked);
        Map<String, Variable> cells = new HashMap<>();
        for (int i = 0; i < Math.min(objects.length, response.size()); i++) {
            if (!response.get(i).isException()) {
                cells.put(objects[i], response.get(i).getVariable());
            }
        }
        return new Row(index, cells, names);
    }

    /** The first rows after an index. The columns may be of different tables that share an index. */
    public List<Row> rows(List<String> columns, OID after, int limit) throws CommandFailure {
        var walk = new TableWalk(columns.stream().map(names::get).toList(), after, limit);
        while (!walk.isDone()) {
            PDU response = checked(client.exchange(node, PDU.GETBULK, walk.cursors(), walk.repetitions()));
            if (response.size() == 0) {
                throw new CommandFailure(node + " cannot fit one value in a reply; raise its [snmp] max-message-size");
            }
            walk.take(response.getVariableBindings());
        }
        return walk.rows(names);
    }

    public List<Row> rows(String... columns) throws CommandFailure {
        return rows(List.of(columns), new OID(), Integer.MAX_VALUE);
    }

    /** Sets objects of one row, all or none. */
    public void set(OID index, Map<String, Variable> values) throws CommandFailure {
        request(
                PDU.SET,
                values.entrySet().stream()
                        .map(value ->
                                new VariableBinding(names.get(value.getKey()).instance(index), value.getValue()))
                        .toList());
    }

    public void set(OID index, String object, String label) throws CommandFailure {
        set(index, Map.of(object, names.get(object).label(label)));
    }

    @Override
    public void close() {
        client.close();
    }

    private PDU request(int type, List<VariableBinding> varbinds) throws CommandFailure {
        return checked(client.exchange(node, type, varbinds, 0));
    }

    private PDU checked(PDU response) throws CommandFailure {
        int status = response.getErrorStatus();
        if (status == PDU.noError) {
            return response;
        }
        int blamed = response.getErrorIndex() - 1;
        String object = blamed < 0 || blamed >= response.size()
                ? "the request"
                : names.above(response.get(blamed).getOid())
                        .map(Definition::name)
                        .orElse("an object");
        String advice = switch (status) {
            case PDU.noAccess, PDU.authorizationError -> "this community or user lacks the access";
            case PDU.notWritable -> "this node may not have that feature";
            default -> "audit-refused.log in its state folder says why";
        };
        throw new CommandFailure(node + " refused " + object + " (" + response.getErrorStatusText() + "); " + advice);
    }
}
