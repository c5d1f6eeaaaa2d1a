package dev.signalbox.web.status;

import dev.signalbox.atm.AtmSwitch;
import dev.signalbox.atm.EndSystem;
import dev.signalbox.atm.status.AtmEvent;
import dev.signalbox.config.NodeConfig;
import dev.signalbox.idrp.settings.Role;
import dev.signalbox.manage.Interfaces;
import dev.signalbox.manage.idrp.IdrpManager;
import dev.signalbox.mobile.MobileEvent;
import dev.signalbox.mobile.sme.IsSme;
import dev.signalbox.view.Broadcast;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What the page may read of one node. It calls only what the engines allow any thread to call.
 *
 * @param config the file as it was last loaded
 */
public record ShownNode(
        String name,
        Supplier<NodeConfig> config,
        Interfaces interfaces,
        Optional<Switching> switching,
        Optional<EndSystem> endSystem,
        Optional<IdrpManager> router,
        Optional<Mobility> mobility) {

    /** An airborne router's contacts are ground routers, so it has none. */
    public int aircraftInContact() {
        boolean airborne = router.filter(each -> each.bis().settings().role() == Role.AIRBORNE)
                .isPresent();
        return airborne ? 0 : mobility.map(each -> each.engine.inContact()).orElse(0);
    }

    public record Switching(AtmSwitch engine, Broadcast<AtmEvent> events) {}

    public record Mobility(IsSme engine, Broadcast<MobileEvent> events) {
        public String subnetworkName(int index) {
            return Optional.ofNullable(engine.subnetworks().get(index))
                    .map(row -> row.settings().name())
                    .orElse("subnetwork " + index);
        }
    }
}
