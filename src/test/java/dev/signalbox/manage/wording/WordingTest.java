package dev.signalbox.manage.wording;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.status.AtmEvent;
import dev.signalbox.atm.status.Failure;
import dev.signalbox.atm.status.Route;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.idrp.IdrpEvent;
import dev.signalbox.idrp.pdu.ErrorReport;
import dev.signalbox.mobile.AircraftId;
import dev.signalbox.mobile.LeaveCause;
import dev.signalbox.mobile.MobileEvent;
import dev.signalbox.wire.Octets;
import java.lang.reflect.Constructor;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordingTest {
    private static final Map<Class<?>, Object> SAMPLES = Map.of(
            int.class,
            2,
            String.class,
            "trunk",
            Duration.class,
            Duration.ofMillis(12),
            Endpoint.class,
            new Endpoint(10, 0, 100),
            Failure.class,
            new Failure(3, 0, "no route"),
            Route.class,
            new Route(List.of(), List.of()),
            ErrorReport.class,
            new ErrorReport(3, 0, Octets.EMPTY),
            AtmEvent.Kind.class,
            AtmEvent.Kind.HARD,
            ConnectionState.class,
            ConnectionState.OPEN_SENT);

    /** Java 17 cannot check a switch over a sealed type, so this stands in for the compiler. */
    @Test
    void everyKindOfEventHasWordsOfItsOwn() {
        assertThat(oneOfEach(AtmEvent.class).map(event -> AtmWording.of(event).text()))
                .doesNotHaveDuplicates()
                .noneMatch(text -> text.contains("null"));
        assertThat(oneOfEach(IdrpEvent.class)
                        .map(event -> IdrpWording.of(event, "paris").text()))
                .doesNotHaveDuplicates()
                .allMatch(text -> text.contains("paris"));
    }

    @Test
    void aBurstNamesOnlyWhatHappenedAndIsBadIfAnythingWasLost() {
        assertThat(AtmWording.of(new AtmEvent.Summary(250_000, 0, 0, 0, 0, 0, Duration.ofMillis(4200))))
                .isEqualTo(Statement.good("250,000 calls hard rerouted, over 4.2 s"));
        assertThat(AtmWording.of(new AtmEvent.Summary(9, 0, 1, 0, 0, 0, Duration.ofMillis(30))))
                .isEqualTo(Statement.bad("9 calls hard rerouted, 1 call lost"));
    }

    @Test
    void anAircraftGoesByItsOperatorAndAddressAndAnyOtherSystemByItsNet() {
        Nsap net = AircraftId.of("ZZZ", 0xa00001).routerNet();

        assertThat(LinkWording.of(new MobileEvent.Left(null, net, 1, LeaveCause.WATCHDOG), LinkWording.name(net), "vdl")
                        .text())
                .isEqualTo("ZZZ a00001 left vdl (it fell silent); it still has 1 link here");
        assertThat(LinkWording.name(Nsap.parse("47002741"))).isEqualTo("47.0027.41");
    }

    private static <E> Stream<E> oneOfEach(Class<E> events) {
        return Stream.of(events.getPermittedSubclasses()).map(kind -> events.cast(sample(kind.getConstructors()[0])));
    }

    private static Object sample(Constructor<?> constructor) {
        try {
            return constructor.newInstance(
                    Stream.of(constructor.getParameterTypes()).map(SAMPLES::get).toArray());
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
