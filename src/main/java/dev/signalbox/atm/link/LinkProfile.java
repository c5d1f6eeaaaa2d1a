package dev.signalbox.atm.link;

import dev.signalbox.atm.model.InterfaceKind;
import dev.signalbox.atm.q2931.Message;
import dev.signalbox.atm.settings.Timers;
import dev.signalbox.atm.settings.Topology;
import org.jspecify.annotations.Nullable;

/**
 * What one end of an interface is.
 *
 * @param knowsRerouting false at a node that lacks the feature, where its elements are unknown ones
 * @param trunk the PNNI link that it is an end of, if it is one
 */
public record LinkProfile(
        int ifIndex,
        Side side,
        boolean interDomain,
        boolean assignsChannels,
        boolean knowsRerouting,
        long capacity,
        int maxLegs,
        Timers timers,
        Topology.@Nullable Link trunk) {

    /** The procedures that this end follows. */
    public enum Side {
        USER(InterfaceKind.UNI),
        NETWORK(InterfaceKind.UNI),
        AINI(InterfaceKind.AINI),
        PNNI(InterfaceKind.PNNI);

        private final InterfaceKind kind;

        Side(InterfaceKind kind) {
            this.kind = kind;
        }

        public InterfaceKind kind() {
            return kind;
        }

        public boolean isUni() {
            return kind == InterfaceKind.UNI;
        }

        int discriminator() {
            return isUni() ? Message.UNI : Message.PNNI;
        }
    }
}
