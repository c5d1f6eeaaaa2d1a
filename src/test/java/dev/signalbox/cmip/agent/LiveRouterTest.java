package dev.signalbox.cmip.agent;

import static dev.signalbox.cmip.testing.Pdus.IDRP;
import static dev.signalbox.cmip.testing.Pdus.X721;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.model.ManagedClass;
import dev.signalbox.cmip.model.ManagedObject;
import dev.signalbox.cmip.model.Property;
import dev.signalbox.cmip.protocol.Modification;
import dev.signalbox.cmip.protocol.Name;
import dev.signalbox.cmip.schema.Addresses;
import dev.signalbox.cmip.schema.IdrpDefinitions;
import dev.signalbox.cmip.testing.Layout;
import dev.signalbox.cmip.testing.MemoryAgent;
import dev.signalbox.cmip.testing.MemoryManager;
import dev.signalbox.cmip.testing.Pdus;
import dev.signalbox.cmip.testing.RawManager;
import dev.signalbox.idrp.Adjacency;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.idrp.testing.RibCorruption;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Requester;
import dev.signalbox.wire.MalformedPdu;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What a manager sees while the router, or another manager, acts by itself. */
class LiveRouterTest {
    private static final Nsap TWO = Nsap.parse("490002");
    private static final Nsap LEAVING = aircraft(1);
    private static final Nsap JOINING = aircraft(2);
    private static final Nsap ADDED = aircraft(3);

    private final MemoryAgent agent = new MemoryAgent();

    @AfterEach
    void close() {
        agent.close();
    }

    @Test
    void aDamagedAdjRibInRaisesItsAlarm() {
        MemoryManager manager = agent.associate();
        String onlyAlarms = "30{" + Pdus.x721Attribute(56) + "a8{a4{" + Pdus.x721Attribute(27) + "}}}";
        manager.succeed(8, "30{" + Pdus.DISCRIMINATOR + "a7{" + onlyAlarms + "}}");
        agent.startPeer(TWO, Nsap.parse("4902"));
        agent.bis().start(TWO);
        agent.advance(Duration.ofMinutes(6));
        assertThat(manager.unread()).isZero();

        RibCorruption.corrupt(agent.bis(), TWO);
        agent.advance(Duration.ofMinutes(5));

        String parameters =
                "30{06{%1$s 0501} a2{04{490002}}} 30{06{%1$s 0507} a2{02{01}}} 30{06{%2$s 0566} a2{02{012c}}}"
                        .formatted(IDRP, Pdus.OWN);
        assertThat(manager.read())
                .endsWith(Layout.hex("86{%1$s 0a02} a8{30{06{%1$s 000005} a1{06{%2$s 000303}} 0a{03} aa{%3$s}}}"
                        .formatted(X721, IDRP, parameters)));
        assertThat(manager.unread()).isZero();
    }

    @Test
    void addingANeighbourLeavesAloneTheAircraftThatJoinAndLeaveMeanwhile() throws MalformedPdu, Refusal {
        join(LEAVING);
        Name router = Name.decode(Ber.decode(Layout.octets(Pdus.routerName(MemoryAgent.ROUTER_NET))));
        ManagedObject<?> busy = withChurnAfterEachRead(agent.tree().find(router).orElseThrow());
        var add = new Modification(
                Modification.ADD_VALUES, IdrpDefinitions.EXTERNAL_BIS_NEIGHBOR.id(), Addresses.encode(List.of(ADDED)));

        agent.changes()
                .make(
                        new Requester("CMIP", "read-write", "memory"),
                        "add",
                        transaction -> new SetChange(List.of(add), agent.tree()).stage(transaction, busy));

        assertThat(agent.bis().adjacencies().rows().map(Adjacency::net))
                .contains(TWO, JOINING, ADDED)
                .doesNotContain(LEAVING);
    }

    @Test
    void aReadOnlyManagerCannotChangeWhatHasTakenTheNameOfItsDiscriminator() {
        MemoryManager writer = agent.associate();
        MemoryManager reader = agent.associateReadOnly();
        String first = "30{" + Pdus.DISCRIMINATOR + Pdus.discriminatorName(1) + "}";
        reader.succeed(8, first);

        // The reader selects its own discriminator, but the writer's delete and create are ahead of it.
        MemoryManager creator = agent.associate();
        writer.association().receive(request(9, first));
        creator.association().receive(request(8, first));
        reader.association().receive(request(9, first));

        assertThat(reader.read()).contains(Layout.hex("'the object has gone'"));
        assertThat(creator.read()).startsWith("a2");
        creator.succeed(3, first);
    }

    private static byte[] request(int operation, String argument) {
        return RawManager.frames(Pdus.data(Pdus.invoke(1, operation, argument))).toArray();
    }

    private <T> ManagedObject<T> withChurnAfterEachRead(ManagedObject<T> router) {
        Property<T> set = router.type().properties().get(IdrpDefinitions.EXTERNAL_BIS_NEIGHBOR.id());
        ManagedClass<T> type = new ManagedClass<T>(IdrpDefinitions.IDRP_CONFIG)
                .replace(
                        set.attribute(),
                        resource -> {
                            Ber value = set.reader().apply(resource);
                            agent.bis().removeNeighbor(LEAVING);
                            join(JOINING);
                            return value;
                        },
                        set.writer());
        return new ManagedObject<>(type, router.name(), router.resource());
    }

    private void join(Nsap aircraft) {
        agent.bis()
                .putNeighbor(NeighborSettings.builder(aircraft, aircraft)
                        .dynamic(true)
                        .build());
    }

    private static Nsap aircraft(int number) {
        return Nsap.parse("470027414c4f5400%06x000000000000000100".formatted(number));
    }
}
