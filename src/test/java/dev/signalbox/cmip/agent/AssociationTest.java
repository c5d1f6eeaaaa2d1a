package dev.signalbox.cmip.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.cmip.testing.MemoryAgent;
import dev.signalbox.cmip.testing.MemoryManager;
import dev.signalbox.cmip.testing.Pdus;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssociationTest {
    private static final String GET = "30{" + Pdus.SYSTEM + "a4{} ac{}}";
    private static final String REPLY = "30{" + Pdus.SYSTEM + "a4{} a6{}}";
    private static final String SUBSCRIBE = "30{" + Pdus.DISCRIMINATOR + "}";

    private final MemoryAgent agent = new MemoryAgent();

    @AfterEach
    void close() {
        agent.close();
    }

    @Test
    void oneAssociationTooManyIsRefusedForNowUntilAnotherEnds() {
        agent.reconfigure("password = secret\nmax-associations = 2");
        MemoryManager first = agent.associate();
        agent.associate();
        MemoryManager third = agent.connect();
        third.connectTransport();
        third.sendMessage(Pdus.connect(Pdus.aarq(Pdus.authentication(MemoryAgent.PASSWORD), Pdus.ALL_UNITS)));
        third.expectMessage(Pdus.refusal(2, 1, ""));

        first.association().disconnected();

        agent.associate().expectResult(3, GET, REPLY);
    }

    @Test
    void silentConnectionsCannotKeepAManagerOut() {
        List<MemoryManager> silent =
                Stream.generate(agent::connect).limit(Agent.MAX_PENDING).toList();

        agent.associate().expectResult(3, GET, REPLY);

        silent.get(0).expectFrame("0300000b 0680 0000 0000 01");
        assertThat(silent).filteredOn(MemoryManager::isClosed).hasSize(1);
        agent.advance(Association.ASSOCIATION_TIMEOUT);
        assertThat(silent).allMatch(MemoryManager::isClosed);
    }

    @Test
    void anIdleManagerIsAbortedButABusyOrSubscribedOneIsNot() {
        MemoryManager idle = agent.associate();
        MemoryManager busy = agent.associate();
        MemoryManager subscribed = agent.associate();
        subscribed.succeed(8, SUBSCRIBE);
        agent.advance(Duration.ofMinutes(14));
        busy.succeed(3, GET);
        assertThat(idle.isClosed()).isFalse();

        agent.advance(Duration.ofMinutes(2));

        idle.expectMessage(Pdus.USER_ABORT);
        assertThat(List.of(idle.isClosed(), busy.isClosed(), subscribed.isClosed()))
                .containsExactly(true, false, false);
    }

    @Test
    void aSubscriberThatStopsReadingIsAbortedToo() {
        MemoryManager manager = agent.associate();
        manager.setWindow(1);
        manager.send(Pdus.invoke(1, 8, SUBSCRIBE));

        agent.advance(Duration.ofMinutes(16));

        assertThat(manager.isClosed()).isTrue();
    }

    @Test
    void aChangedPasswordEndsOnlyTheAssociationsThatUsedIt() {
        MemoryManager writer = agent.associate();
        MemoryManager reader = agent.associateReadOnly();

        agent.reconfigure("password = another\nread-password = " + MemoryAgent.READ_PASSWORD);

        writer.expectMessage(Pdus.USER_ABORT);
        reader.expectResult(3, GET, REPLY);
    }

    @Test
    void releaseWaitsForWhatWasAskedBeforeIt() {
        MemoryManager manager = agent.associate();
        manager.setWindow(1);
        manager.send(Pdus.invoke(1, 3, GET));
        manager.send(Pdus.invoke(2, 3, GET));
        manager.sendMessage(Pdus.FINISH);

        manager.expect(Pdus.result(1, 3, REPLY));
        manager.expect(Pdus.result(2, 3, REPLY));
        manager.expectMessage(Pdus.DISCONNECT);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "no APDU, 30{02{05}}, a4{05{} 80{00}}",
        "no invoke identifier, a1{04{05}}, a4{05{} 80{01}}",
        "no operation, a1{02{05}}, a4{02{05} 80{01}}",
        "unknown operation, a1{02{05} 02{63} 30{}}, a4{02{05} 81{01}}",
        "global operation, a1{02{05} 06{2a03} 30{}}, a4{02{05} 81{01}}",
        "event report to an agent, a1{02{05} 02{00} 30{}}, a4{02{05} 81{01}}",
        "no argument, a1{02{05} 02{03}}, a4{02{05} 81{02}}",
        "mistyped argument, a1{02{05} 02{03} 30{05{}}}, a4{02{05} 81{02}}",
        "primitive filter, a1{02{05} 02{09} 30{80{590302030d} a4{} 88{00}}}, a4{02{05} 81{02}}",
        "mistyped cancel, a1{02{05} 02{0a} 05{}}, a4{02{05} 81{02}}",
        "linked to nothing, a1{02{05} 80{01} 02{02} 30{}}, a4{02{05} 81{05}}",
        "result of nothing, a2{02{05}}, a4{02{05} 82{00}}",
        "error of nothing, a3{02{05} 02{00}}, a4{02{05} 83{00}}",
    })
    void aBadApduIsRejectedAndTheAssociationStays(String what, String apdu, String reject) {
        MemoryManager manager = agent.associate();
        manager.send(apdu);

        manager.expect(reject);
        manager.expectResult(3, GET, REPLY);
    }

    @Test
    void aRejectIsNeverAnswered() {
        MemoryManager manager = agent.associate();
        manager.send("a4{02{05} 81{01}}");
        manager.send("a4{}");

        assertThat(manager.unread()).isZero();
    }

    @Test
    void operationsPastTheQueueAreRejectedAndAManagerThatNeverReadsIsCutOff() {
        MemoryManager manager = agent.associate();
        manager.setWindow(1);
        for (int id = 0; id <= Invocations.MAX_WAITING + 1; id++) {
            manager.send(Pdus.invoke(id, 3, GET));
        }
        manager.send(Pdus.invoke(1, 3, GET));

        manager.expect(Pdus.result(0, 3, REPLY));
        manager.expect("a4{02{0401} 81{03}}");
        manager.setWindow(0);
        manager.expect("a4{02{01} 81{00}}");
        for (int i = 0; i < Association.MAX_UNREAD_REFUSALS; i++) {
            manager.send("05{}");
        }
        assertThat(manager.isClosed()).isTrue();
    }

    @Test
    void unitsThatWereNotAgreedCannotBeUsed() {
        MemoryManager manager = agent.connect();
        manager.associate(Pdus.authentication(MemoryAgent.PASSWORD), "30{80{0640}}");

        manager.expectError(3, "30{" + Pdus.SYSTEM + "a4{} a7{02{02}}}", 20, "31{a0{02{02}}}");
        manager.expectError(3, "30{" + Pdus.SYSTEM + "a4{} aa{}}", 20, "31{a1{aa{}}}");
        manager.send(Pdus.invoke(2, 10, "02{01}"));
        manager.expect("a4{02{02} 81{01}}");
    }
}
