package dev.signalbox.idrp;

import static dev.signalbox.idrp.testing.Domains.net;
import static dev.signalbox.idrp.testing.Domains.rdi;
import static dev.signalbox.idrp.testing.Domains.router;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Demand;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.clnp.SubnetworkType;
import dev.signalbox.idrp.engine.BisEngine;
import dev.signalbox.idrp.route.Confederations;
import dev.signalbox.idrp.route.RdPath;
import dev.signalbox.idrp.settings.ExportPolicy;
import dev.signalbox.idrp.settings.Role;
import dev.signalbox.idrp.settings.Subnetwork;
import dev.signalbox.idrp.settings.Timers;
import dev.signalbox.idrp.testing.Domains;
import dev.signalbox.idrp.testing.OneRouter;
import dev.signalbox.time.Scheduler;
import dev.signalbox.time.Timer;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Work and leftovers are counted here; time is the benchmarks' business. */
class ScaleTest extends OneRouter {
    private static final List<Subnetwork> VDL =
            List.of(new Subnetwork(SubnetworkType.VDL, Subnetwork.ALL_TRAFFIC, AtscClass.A));

    @Test
    void aircraftAreNotSentEachOthersRoutesAndLeaveNothingBehind() {
        boot(router(1).role(Role.AIR_GROUND).timers(Timers.DEFAULT));
        Bis ground = network.add(router(2));
        network.connect(bis, ground);
        network.settle();
        int timers = network.clock.runningTimers();
        List<Bis> fleet = IntStream.range(1000, 1300).mapToObj(this::join).toList();
        network.settle();

        assertThat(fleet).allMatch(aircraft -> aircraft.destinationCount() == 6);
        assertThat(ground.destinationCount()).isEqualTo(2 * 302);

        for (Bis aircraft : fleet) {
            network.crash(aircraft.settings().net());
            bis.removeNeighbor(aircraft.settings().net());
        }
        network.settle();
        assertThat(ground.destinationCount()).isEqualTo(4);
        assertThat(network.clock.runningTimers()).isEqualTo(timers);
    }

    @Test
    void policyCanSendAnAircraftTheRoutesToOthers() {
        boot(router(1).role(Role.AIR_GROUND));
        join(1000);
        Bis curious = join(1001);
        network.introduce(
                bis,
                curious,
                neighbor -> neighbor.dynamic(true)
                        .exports(ExportPolicy.builder().aircraftRoutes(true).build()));
        network.settle();

        assertThat(curious.nextHop(net(1000), Demand.NONE)).isEqualTo(net(1));
    }

    @Test
    void aLargeTableCrossesARouterIsRefreshedAndIsWithdrawnInFewUpdates() {
        Bis origin = network.add(router(2)
                .internalSystems(
                        IntStream.range(1000, 3500).mapToObj(Domains::prefix).toList()));
        Bis end = network.add(router(3));
        network.connect(origin, bis);
        network.connect(bis, end);
        advance(1);
        assertThat(end.destinationCount()).isEqualTo(5004);
        ConnectionStatus onward = bis.adjacencies().get(net(3)).connection();

        bis.refresh(net(2));
        advance(1);
        assertThat(bis.adjacencies().get(net(2)).connection().updatesIn()).isEqualTo(10_000);
        assertThat(onward.updatesOut()).isEqualTo(5002);

        bis.stop(net(2));
        advance(1);
        assertThat(end.destinationCount()).isEqualTo(4);
        assertThat(onward.updatesOut() - 5002).isLessThan(100);
    }

    @Test
    void theOverloadTimerRunsWhileWorkHasBeenQueuedForOverASecond() {
        var slow = new Scheduler() {
            @Override
            public long nanos() {
                return network.clock.nanos();
            }

            @Override
            public Timer schedule(Duration delay, Runnable expiry) {
                return network.clock.schedule(delay.plusSeconds(1), expiry);
            }
        };
        List<Prefix> many =
                IntStream.range(1000, 2000).mapToObj(Domains::prefix).toList();
        Bis busy = new BisEngine(router(2).internalSystems(many).build(), slow, (to, pdu) -> {}, event -> {});
        assertThat(busy.overloadTimer().running()).isFalse();
        advance(3);
        assertThat(busy.overloadTimer().elapsed()).isEqualTo(Duration.ofSeconds(2));
        advance(3);
        assertThat(busy.overloadTimer().running()).isFalse();
    }

    @Test
    void aNewIdentityRestartsEveryConnectionAndClosingLeavesNoTimer() {
        Bis other = network.add(router(2));
        network.connect(bis, other);
        network.settle();
        bis.configure(bis.settings().toBuilder()
                .confederations(new Confederations(List.of(List.of(rdi(60)))))
                .build());
        network.settle();
        assertThat(other.receivedRoutes().rows())
                .isNotEmpty()
                .allMatch(row -> row.attributes().path().equals(RdPath.through(rdi(60))));

        bis.close();
        other.close();
        advance(1);
        assertThat(network.clock.runningTimers()).isZero();
    }

    private Bis join(int domain) {
        Bis aircraft = network.add(router(domain).role(Role.AIRBORNE));
        network.connect(bis, aircraft, neighbor -> neighbor.dynamic(true));
        bis.setSubnetworks(net(domain), VDL);
        aircraft.setSubnetworks(net(1), VDL);
        return aircraft;
    }
}
