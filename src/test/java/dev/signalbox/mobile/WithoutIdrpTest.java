package dev.signalbox.mobile;

import static dev.signalbox.mobile.Airspace.subnetwork;
import static dev.signalbox.mobile.Airspace.wiredNeighbor;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.clnp.TrafficType;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Route initiation 2.4, and the leave event for such aircraft. */
class WithoutIdrpTest {
    private static final String NO_IDRP = "[mobile]\nidrp = no\n";
    private static final String ALL_GROUND = NO_IDRP + "[lookup all]\ndestinations = 47002781\n";
    private static final Nsap FAR_AWAY = TestRouter.groundNet(9);

    private final Airspace sky = new Airspace();

    @ParameterizedTest
    @CsvSource({"mode-s, 01", "vdl, 02"})
    void theGroundDerivesTheElevenOctetRoute(String type, String typeCode) {
        TestRouter distant = sky.ground(2, "ground", wiredNeighbor(1));
        TestRouter ground = sky.airGround(1, wiredNeighbor(2) + subnetwork(type, 100, "atsc-class = B"));
        TestRouter aircraft = sky.aircraft(0x489527, ALL_GROUND + subnetwork(type, 200));
        ground.join(100, 600, 200);
        aircraft.join(200, 600, 100);
        sky.run(10);

        assertThat(sky.ishsFrom(200).get(0).ish().net().selector()).isEqualTo(0xfe);
        assertThat(distant.routeTo(aircraft).prefix()).isEqualTo(Prefix.parse("47 0027 41 4c4f54 00 489527"));
        assertThat(distant.routeTo(aircraft).attributes().extInfo()).isTrue();
        assertThat(distant.tagsTo(aircraft)).isEqualTo("010502" + typeCode + "ff" + "01060102");
        assertThat(ground.adjacency(aircraft)).isNull();
        assertThat(aircraft.bis.adjacencies().rows()).isEmpty();
        assertThat(ground.sme.aircraft().get(aircraft.net).usesIdrp()).isFalse();
        assertThat(distant.pings(aircraft, SecurityLabel.atsc(AtscClass.B))).isTrue();
    }

    @Test
    void ishsKeepTheRouteAliveAndItGoesWhenTheyCease() {
        TestRouter ground = sky.airGround(1, subnetwork("vdl", 100));
        TestRouter aircraft = sky.aircraft(1, ALL_GROUND + subnetwork("vdl", 200));
        aircraft.join(200, 0, 100);
        sky.run(3601);
        sky.cut(200);
        sky.run(28);
        assertThat(ground.routeTo(aircraft)).isNotNull();

        sky.run(3);
        assertThat(ground.leaveCauses()).containsExactly(LeaveCause.HOLDING_TIME);
        assertThat(aircraft.leaveCauses()).containsExactly(LeaveCause.HOLDING_TIME);
        assertThat(ground.routeTo(aircraft)).isNull();
        assertThat(ground.sme.aircraft().rows()).isEmpty();
        assertThat(aircraft.nextHop(FAR_AWAY, SecurityLabel.GENERAL)).isNull();
    }

    @Test
    void linksComingAndGoingUpdateTheTagsAtBothEnds() {
        TestRouter ground = sky.airGround(1, subnetwork("vdl", 100, "traffic = aoc") + subnetwork("amss", 101));
        TestRouter aircraft = sky.aircraft(1, ALL_GROUND + subnetwork("vdl", 200) + subnetwork("amss", 201));
        aircraft.join(200, 600, 100);
        aircraft.join(201, 600, 101);
        sky.run(1);
        assertThat(ground.tagsTo(aircraft)).isEqualTo("01050202e2" + "01050203fe");
        assertThat(aircraft.nextHop(FAR_AWAY, SecurityLabel.of(TrafficType.ADMIN)))
                .isEqualTo(ground.net);

        aircraft.leave(201, 101);
        sky.run(1);
        assertThat(ground.tagsTo(aircraft)).isEqualTo("01050202e2");
        assertThat(aircraft.nextHop(FAR_AWAY, SecurityLabel.of(TrafficType.ADMIN)))
                .isNull();
        assertThat(aircraft.nextHop(FAR_AWAY, SecurityLabel.of(TrafficType.AOC)))
                .isEqualTo(ground.net);
    }

    @Test
    void theAircraftRoutesByPreferenceAmongTheRoutersInContact() {
        TestRouter first = sky.airGround(1, subnetwork("vdl", 101));
        TestRouter second = sky.airGround(2, subnetwork("vdl", 102));
        TestRouter aircraft = sky.aircraft(
                1,
                NO_IDRP
                        + lookup(first, "preference = 10")
                        + lookup(second, "preference = 20")
                        + subnetwork("vdl", 200));
        aircraft.join(200, 600, 101);
        sky.run(1);
        assertThat(aircraft.nextHop(FAR_AWAY, SecurityLabel.GENERAL)).isEqualTo(first.net);

        aircraft.join(200, 600, 102);
        sky.run(1);
        assertThat(aircraft.nextHop(FAR_AWAY, SecurityLabel.GENERAL)).isEqualTo(second.net);

        aircraft.leave(200, 102);
        sky.run(1);
        assertThat(aircraft.nextHop(FAR_AWAY, SecurityLabel.GENERAL)).isEqualTo(first.net);
    }

    @Test
    void theLookUpTableCanRestrictTrafficFurtherAndChangeInFlight() {
        TestRouter ground = sky.airGround(1, subnetwork("vdl", 100));
        TestRouter aircraft = sky.aircraft(1, NO_IDRP + lookup(ground, "traffic = aoc") + subnetwork("vdl", 200));
        aircraft.join(200, 600, 100);
        sky.run(1);
        assertThat(aircraft.nextHop(FAR_AWAY, SecurityLabel.of(TrafficType.AOC)))
                .isEqualTo(ground.net);
        assertThat(aircraft.nextHop(FAR_AWAY, SecurityLabel.of(TrafficType.ADMIN)))
                .isNull();

        aircraft.sme.setLookup(List.of());
        sky.run(1);
        assertThat(aircraft.nextHop(FAR_AWAY, SecurityLabel.of(TrafficType.AOC)))
                .isNull();
    }

    private static String lookup(TestRouter router, String key) {
        return "[lookup %s]\nrouters = %s\ndestinations = 47002781\n%s\n"
                .formatted(router.prefix(), router.prefix(), key);
    }
}
