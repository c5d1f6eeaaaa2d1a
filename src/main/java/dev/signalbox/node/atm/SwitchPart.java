package dev.signalbox.node.atm;

import dev.signalbox.config.NodeConfig;
import dev.signalbox.config.atm.AtmConfig;
import dev.signalbox.manage.Transaction;
import dev.signalbox.node.NodeContext;
import dev.signalbox.node.Part;
import java.util.List;

public final class SwitchPart implements Part {
    public SwitchPart(NodeContext node, AtmConfig config) {}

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
