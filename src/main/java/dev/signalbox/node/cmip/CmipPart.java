package dev.signalbox.node.cmip;

import dev.signalbox.config.NodeConfig;
import dev.signalbox.config.cmip.CmipConfig;
import dev.signalbox.manage.Transaction;
import dev.signalbox.node.NodeContext;
import dev.signalbox.node.Part;
import dev.signalbox.node.idrp.RouterPart;
import java.util.List;
import java.util.Optional;

public final class CmipPart implements Part {
    public CmipPart(NodeContext node, CmipConfig config, Optional<RouterPart> router) {}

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
