package dev.signalbox.node.snmp;

import dev.signalbox.config.NodeConfig;
import dev.signalbox.config.snmp.SnmpConfig;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.StartupFailure;
import dev.signalbox.manage.Transaction;
import dev.signalbox.node.NodeContext;
import dev.signalbox.node.NodeLoop;
import dev.signalbox.node.Part;
import dev.signalbox.snmp.SnmpAgent;
import io.netty.channel.IoEventLoop;
import java.util.List;

/** A node's SNMP agent, and the loop that it runs on. */
public final class SnmpPart implements Part {
    private final NodeLoop loop;
    private final SnmpAgent agent;

    public SnmpPart(NodeContext node, SnmpConfig config) {
        loop = new NodeLoop(node.name() + "-snmp");
        var host = new SnmpAgent.Host(
                node.name(), node.loop(), node.store(), node.changes(), node.interfaces(), node.mibs());
        agent = new SnmpAgent(host, config, (IoEventLoop) loop.eventLoop(), loop);
    }

    @Override
    public void bind() throws StartupFailure {
        agent.bind();
    }

    @Override
    public void start() {
        agent.start();
    }

    @Override
    public void reload(Transaction transaction, NodeConfig next) throws Refusal {
        if (!next.snmp().engineId().equals(agent.config().engineId())) {
            throw Part.needsRestart("[snmp] engine-id");
        }
        agent.reload(transaction, next.snmp());
    }

    @Override
    public List<String> listeners() {
        return agent.config().listen().stream()
                .map(endpoint -> "SNMP " + endpoint)
                .toList();
    }

    @Override
    public void close() {
        agent.close();
        loop.close();
    }
}
