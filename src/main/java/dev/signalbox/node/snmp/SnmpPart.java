package dev.signalbox.node.snmp;

import dev.signalbox.config.NodeConfig;
import dev.signalbox.config.snmp.SnmpConfig;
import dev.signalbox.manage.Transaction;
import dev.signalbox.node.NodeContext;
import dev.signalbox.node.Part;
import java.util.List;

public final class SnmpPart implements Part {
    public SnmpPart(NodeContext node, SnmpConfig config) {}

    @Override
    public void bind() {}

    @Override
    public void start() {}

    @Override
    public void reload(Transaction transaction, NodeConfig next) {}

    @Override
    public List<String> listeners() {
        return List.of();
    }

    @Override
    public void close() {}
}
