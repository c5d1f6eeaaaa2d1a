package dev.signalbox.cli.remote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.Variable;
import org.snmp4j.smi.VariableBinding;

/**
 * Gathers rows from GETBULK replies. The columns advance side by side: were they walked one after another, a row that
 * came or went meanwhile would have only some of its cells.
 */
final class TableWalk {
    private static final int VALUES_A_REPLY = 400;

    private static final class Column {
        final Definition object;
        OID last;
        int found;
        boolean ended;

        Column(Definition object, OID after) {
            this.object = object;
            last = object.instance(after);
        }

        OID index() {
            return new OID(Arrays.copyOfRange(last.getValue(), object.oid().size(), last.size()));
        }
    }

    private final List<Column> open = new ArrayList<>();
    private final NavigableMap<OID, Map<String, Variable>> cells = new TreeMap<>();
    private final int limit;

    TableWalk(List<Definition> columns, OID after, int limit) {
        this.limit = limit;
        columns.forEach(object -> open.add(new Column(object, after)));
    }

    boolean isDone() {
        return open.isEmpty() || limit == 0;
    }

    /** What to ask for next. The column that lags comes first, so that none starves when replies are cut short. */
    List<VariableBinding> cursors() {
        open.sort(Comparator.comparing(Column::index));
        return open.stream().map(column -> new VariableBinding(column.last)).toList();
    }

    int repetitions() {
        return Math.min(limit, VALUES_A_REPLY / open.size());
    }

    /** @param reply to the latest {@link #cursors}: one value for each in turn, and then again (RFC 3416 4.2.3) */
    void take(List<? extends VariableBinding> reply) {
        for (int i = 0; i < reply.size(); i++) {
            take(open.get(i % open.size()), reply.get(i));
        }
        open.removeIf(column -> column.ended);
    }

    List<Row> rows(MibNames names) {
        return cells.entrySet().stream()
                .limit(limit)
                .map(row -> new Row(row.getKey(), row.getValue(), names))
                .toList();
    }

    private void take(Column column, VariableBinding next) {
        OID root = column.object.oid();
        column.ended |= next.isException()
                || !next.getOid().startsWith(root)
                || next.getOid().compareTo(column.last) <= 0;
        if (!column.ended) {
            cells.computeIfAbsent(next.getOid().getSuffix(root), unused -> new HashMap<>())
                    .put(column.object.name(), next.getVariable());
            column.last = next.getOid();
            column.ended = ++column.found == limit;
        }
    }
}
