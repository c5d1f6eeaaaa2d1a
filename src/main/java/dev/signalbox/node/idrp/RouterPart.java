package dev.signalbox.node.idrp;

import dev.signalbox.config.NodeConfig;
import dev.signalbox.config.idrp.BisConfig;
import dev.signalbox.manage.Transaction;
import dev.signalbox.node.NodeContext;
import dev.signalbox.node.Part;
import java.util.List;

public final class RouterPart implements Part {
    public RouterPart(NodeContext node, BisConfig config) {}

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
