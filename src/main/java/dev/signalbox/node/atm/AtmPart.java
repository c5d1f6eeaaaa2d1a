package dev.signalbox.node.atm;

import dev.signalbox.atm.AtmSwitch;
import dev.signalbox.atm.EndSystem;
import dev.signalbox.atm.status.AtmEvent;
import dev.signalbox.config.atm.AtmConfig;
import dev.signalbox.config.atm.EndSystemConfig;
import dev.signalbox.config.atm.SwitchConfig;
import dev.signalbox.node.NodeContext;
import dev.signalbox.node.Part;
import dev.signalbox.view.Broadcast;
import java.util.Optional;

/** A node's part in an ATM network: a switch or an end system. Its engine is shown for its views alone. */
public sealed interface AtmPart extends Part permits SwitchPart, EndSystemPart {
    static AtmPart of(NodeContext node, AtmConfig config) {
        return config instanceof SwitchConfig atmSwitch
                ? new SwitchPart(node, atmSwitch)
                : new EndSystemPart(node, (EndSystemConfig) config);
    }

    /** Empty for an end system. */
    default Optional<AtmSwitch> engine() {
        return Optional.empty();
    }

    /** Empty for a switch. */
    default Optional<EndSystem> endSystem() {
        return Optional.empty();
    }

    /** An end system has none. */
    default Broadcast<AtmEvent> events() {
        return new Broadcast<>();
    }
}
