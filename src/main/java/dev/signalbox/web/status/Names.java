package dev.signalbox.web.status;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.manage.idrp.IdrpManager;
import dev.signalbox.manage.idrp.NeighborRow;
import dev.signalbox.manage.wording.LinkWording;
import java.util.List;
import java.util.Optional;

/** The shortest way to say which system a NET is. Any thread may ask. */
public record Names(List<ShownNode> nodes) {
    /** A node of this process, else a neighbour's name in {@code asker}'s file, else an aircraft, else the NET. */
    public String of(Nsap net, IdrpManager asker) {
        return nodeAt(net)
                .map(ShownNode::name)
                .or(() -> Optional.ofNullable(asker.neighbors().view().get(net))
                        .map(NeighborRow::configured)
                        .map(neighbor -> neighbor.name())
                        .filter(name -> !name.isEmpty()))
                .orElseGet(() -> LinkWording.name(net));
    }

    public Optional<ShownNode> nodeAt(Nsap net) {
        for (ShownNode node : nodes) {
            if (node.router().isPresent()
                    && node.router().get().bis().settings().net().sameSystemAs(net)) {
                return Optional.of(node);
            }
        }
        return Optional.empty();
    }
}
