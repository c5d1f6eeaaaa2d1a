package dev.signalbox.idrp;

import static dev.signalbox.idrp.testing.Domains.neighbor;
import static dev.signalbox.idrp.testing.Domains.net;
import static dev.signalbox.idrp.testing.Domains.prefix;
import static dev.signalbox.idrp.testing.Domains.rdi;
import static dev.signalbox.idrp.testing.Domains.router;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Demand;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.clnp.SubnetworkType;
import dev.signalbox.idrp.route.Confederations;
import dev.signalbox.idrp.route.Qos;
import dev.signalbox.idrp.route.RibAtt;
import dev.signalbox.idrp.settings.Aggregation;
import dev.signalbox.idrp.settings.ExportPolicy;
import dev.signalbox.idrp.settings.ImportPolicy;
import dev.signalbox.idrp.settings.PrefixFilter;
import dev.signalbox.idrp.settings.Role;
import dev.signalbox.idrp.settings.Subnetwork;
import dev.signalbox.idrp.testing.Network;
import dev.signalbox.idrp.testing.ScriptedPeer;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.List;

/**
 * Sends signed BISPDUs from four kinds of neighbour. The input is a run of: a control octet (neighbour and type), a
 * length octet and a body. Whatever they say, the real BISs behind the victim must never find fault with it.
 */
public final class BispduFuzzer {
    private static final List<RibAtt> RIB_ATTS =
            List.of(RibAtt.of(true, true, Qos.TRANSIT_DELAY), RibAtt.of(false, false, Qos.RESIDUAL_ERROR));
    private static final List<Nsap> OVERLAPPING = List.of(rdi(61));

    private BispduFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        var network = new Network(0);
        var confederations = new Confederations(List.of(List.of(rdi(60), rdi(62)), OVERLAPPING));
        Bis victim = network.add(router(1)
                .role(Role.AIR_GROUND)
                .routeServer(true)
                .ribAtts(RIB_ATTS)
                .confederations(confederations));
        Bis outsider = network.add(router(8).ribAtts(RIB_ATTS));
        Bis member = network.add(router(9).confederations(new Confederations(List.of(OVERLAPPING))));
        ExportPolicy summarising = ExportPolicy.builder()
                .aggregations(List.of(new Aggregation(PrefixFilter.ALL, Prefix.parse("49"))))
                .build();
        network.connect(victim, outsider, neighbor -> neighbor.atscClass(AtscClass.C));
        network.connect(victim, member, neighbor -> neighbor.exports(summarising));
        List<ScriptedPeer> peers = List.of(
                network.script(victim, neighbor(2).imports(new ImportPolicy(PrefixFilter.ALL, 200, 50)))
                        .establish(),
                network.script(victim, neighbor(3)).establish(60, 61, 62),
                network.script(victim, neighbor(4).dynamic(true)).establish(),
                network.script(victim, neighbor(5)));
        victim.setSubnetworks(net(4), List.of(new Subnetwork(SubnetworkType.VDL, Subnetwork.ALL_TRAFFIC, AtscClass.B)));

        victim.receive(net(5), input);
        victim.receive(net(99), input);
        for (int at = 0; at + 2 <= input.length; ) {
            int control = input[at];
            int end = Math.min(input.length, at + 2 + Byte.toUnsignedInt(input[at + 1]));
            peers.get((control >> 3) & 3)
                    .send(control & 7, Octets.copyOf(input, at + 2, end).toHex());
            at = end;
        }
        victim.locRib().rows().forEach(RouteRow::toString);
        victim.nextHop(Nsap.parse("490101"), Demand.of(SecurityLabel.atsc(AtscClass.C)));
        peers.forEach(peer -> victim.removeNeighbor(peer.net));
        network.clock.advance(Duration.ofSeconds(1));

        for (Bis behind : List.of(outsider, member)) {
            assertThat(behind.adjacencies().get(net(1)).connection().lastErrorSent())
                    .isNull();
            assertThat(behind.adjacencies().get(net(1)).connection().headerFaults())
                    .isZero();
        }
        assertThat(outsider.locRib().rows().map(RouteRow::prefix)).isSubsetOf(prefix(1), prefix(8), prefix(9));
    }
}
