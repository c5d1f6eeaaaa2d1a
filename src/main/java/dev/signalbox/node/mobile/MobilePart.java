package dev.signalbox.node.mobile;

import dev.signalbox.config.NodeConfig;
import dev.signalbox.config.mobile.MobileConfig;
import dev.signalbox.manage.Transaction;
import dev.signalbox.node.NodeContext;
import dev.signalbox.node.Part;
import dev.signalbox.node.idrp.RouterPart;
import java.util.List;

public final class MobilePart implements Part {
    public MobilePart(NodeContext node, MobileConfig config, RouterPart router) {}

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
