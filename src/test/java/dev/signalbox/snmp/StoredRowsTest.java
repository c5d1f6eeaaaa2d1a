package dev.signalbox.snmp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Requester;
import dev.signalbox.snmp.smi.BaseType;
import dev.signalbox.snmp.smi.ErrorStatus;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Value;
import dev.signalbox.snmp.smi.Varbind;
import dev.signalbox.snmp.table.MibObject;
import dev.signalbox.snmp.table.MibTree;
import dev.signalbox.snmp.table.SetError;
import dev.signalbox.snmp.table.SetPlan;
import dev.signalbox.wire.Octets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The standard tables in which managers create rows: their limits, and what the next start makes of them. */
class StoredRowsTest {
    private static final Value CREATE_AND_WAIT = new Value.Numeric(BaseType.INTEGER, 5);
    private static final List<Value> ODD_VALUES = List.of(
            new Value.Identifier(Oid.EMPTY),
            new Value.Identifier(Oid.of(2, 999, -1)),
            new Value.Numeric(BaseType.INTEGER, -1),
            new Value.Numeric(BaseType.INTEGER, 0),
            new Value.Numeric(BaseType.INTEGER, 1),
            new Value.Numeric(BaseType.INTEGER, Integer.MAX_VALUE),
            new Value.Binary(BaseType.OCTET_STRING, Octets.EMPTY),
            new Value.Binary(BaseType.OCTET_STRING, Octets.of(0, 0xff)),
            new Value.Binary(BaseType.OCTET_STRING, Octets.utf8("&=%\0é")));

    private LocalAgent agent = new LocalAgent(LocalAgent.COMMUNITIES);
    private final MibTree tree = agent.node.mibs().tree();

    @AfterEach
    void close() {
        agent.close();
    }

    @Test
    void usersStopAtTheirLimit() throws Refusal {
        Octets engine = ((Value.Binary) tree.get(oid("snmpEngineID").append(0))).octets();
        int[] engineId = IntStream.range(0, engine.length()).map(engine::get).toArray();
        assertHoldsOnly(
                1024,
                oid("usmUserStatus").append(engine.length()).append(engineId).append(3));
    }

    @Test
    void targetsStopAtTheirLimit() throws Refusal {
        assertHoldsOnly(512, oid("snmpTargetAddrRowStatus"));
    }

    @Test
    void tagsMustBeText() {
        for (String column : List.of("snmpTargetAddrTagList", "snmpNotifyTag")) {
            assertThat(agent.v2c().trySet(column + ".'x'", "x", "ff").all()).contains("wrongValue");
        }
    }

    @Test
    void whateverATargetColumnAcceptsIsThereAfterARestart() {
        List<Varbind> accepted = new ArrayList<>();
        for (String table : List.of("snmpTargetAddr", "snmpTargetParams", "snmpNotify", "snmpNotifyFilter")) {
            Oid status = oid(table + "RowStatus");
            Oid entry = Oid.copyOf(status.toArray(), status.length() - 1);
            for (MibObject column : tree.objects().stream()
                    .filter(each -> each.oid().startsWith(entry))
                    .toList()) {
                for (Value value : ODD_VALUES) {
                    Oid row = Oid.of(1, 0xff, accepted.size());
                    var cell = new Varbind(column.oid().append(row), value);
                    if (accepts(cell, new Varbind(status.append(row), CREATE_AND_WAIT))) {
                        accepted.add(cell);
                    }
                }
            }
        }
        agent = agent.restart(LocalAgent.COMMUNITIES);
        MibTree restarted = agent.node.mibs().tree();
        assertThat(accepted)
                .hasSizeGreaterThan(20)
                .allSatisfy(cell -> assertThat(restarted.get(cell.oid())).isEqualTo(cell.value()));
    }

    /** @param status a RowStatus column, with as much of the index as comes before a name of three letters */
    private void assertHoldsOnly(int limit, Oid status) throws Refusal {
        List<Varbind> rows = IntStream.rangeClosed(0, limit)
                .mapToObj(i -> status.append('a' + i / 676, 'a' + i / 26 % 26, 'a' + i % 26))
                .map(instance -> new Varbind(instance, CREATE_AND_WAIT))
                .toList();
        set(rows.subList(0, limit));
        assertThatThrownBy(() -> set(List.of(rows.get(limit))))
                .isInstanceOfSatisfying(
                        SetError.class,
                        error -> assertThat(error.status()).isEqualTo(ErrorStatus.RESOURCE_UNAVAILABLE));
    }

    private boolean accepts(Varbind... varbinds) {
        try {
            set(List.of(varbinds));
            return true;
        } catch (Refusal refused) {
            return false;
        }
    }

    private void set(List<Varbind> varbinds) throws Refusal {
        agent.node.changes().make(new Requester("test", "", ""), "SET", new SetPlan(tree, varbinds, oid -> true));
    }

    private Oid oid(String name) {
        return tree.objects().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow()
                .oid();
    }
}
