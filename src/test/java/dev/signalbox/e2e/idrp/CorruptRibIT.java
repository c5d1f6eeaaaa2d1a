package dev.signalbox.e2e.idrp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.config.NodeConfig;
import dev.signalbox.idrp.testing.RibCorruption;
import dev.signalbox.node.Node;
import dev.signalbox.node.NodeContext;
import dev.signalbox.node.Nodes;
import dev.signalbox.node.capture.Tap;
import dev.signalbox.node.idrp.RouterPart;
import dev.signalbox.testing.Patience;
import dev.signalbox.testing.Scratch;
import dev.signalbox.testing.TrapReceiver;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.junit.jupiter.api.Test;

/** The nodes run in this JVM, so that the test can damage their memory: the product offers no way to. */
class CorruptRibIT {
    @Test
    void damagedRoutesAreReportedPurgedAndLearntAgain() throws Exception {
        Site router = Site.numbered(1);
        Site neighbor = Site.numbered(2);
        Path folder = Scratch.folder("corrupt-rib");
        try (var traps = new TrapReceiver()) {
            Path checking = router.write(
                    folder, "rib-integrity-check-interval = 200ms", neighbor.asNeighbor(), traps.section());
            Path other = neighbor.write(folder, router.asNeighbor());
            try (var nodes =
                    Nodes.start(List.of(NodeConfig.read(checking), NodeConfig.read(other)), folder, name -> Tap.OFF)) {
                router.awaitValue("idrpDestinations.0", "4");
                long updates = router.snmp().getNumber(neighbor.in("idrpAdjBisUpdatesIn"));

                corrupt(nodes.list().get(0), neighbor.net());

                traps.await("idrpCorruptAdjRibIn", neighbor.in("idrpAdjBisNet"), "idrpMaxRibIntegrityCheck.0 = 1");
                Patience.eventually(() -> assertThat(router.snmp().getNumber(neighbor.in("idrpAdjBisUpdatesIn")))
                        .isGreaterThan(updates));
                router.awaitValue("idrpDestinations.0", "4");
            }
        }
    }

    private static void corrupt(Node node, Nsap neighbor) throws IllegalAccessException {
        var context = (NodeContext) FieldUtils.readField(node, "context", true);
        for (Object part : (Iterable<?>) FieldUtils.readField(node, "parts", true)) {
            if (part instanceof RouterPart routerPart) {
                context.loop()
                        .await(() -> RibCorruption.corrupt(routerPart.router().bis(), neighbor));
            }
        }
    }
}
