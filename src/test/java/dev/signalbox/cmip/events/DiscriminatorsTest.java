package dev.signalbox.cmip.events;

import static dev.signalbox.cmip.testing.Pdus.DISCRIMINATOR;
import static dev.signalbox.cmip.testing.Pdus.IDRP;
import static dev.signalbox.cmip.testing.Pdus.SYSTEM;
import static dev.signalbox.cmip.testing.Pdus.X721;
import static dev.signalbox.cmip.testing.Pdus.discriminatorName;
import static dev.signalbox.cmip.testing.Pdus.x721Attribute;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.notation.FilterParser;
import dev.signalbox.cmip.protocol.AttributeValue;
import dev.signalbox.cmip.protocol.Name;
import dev.signalbox.cmip.protocol.Subject;
import dev.signalbox.cmip.schema.IdrpDefinitions;
import dev.signalbox.cmip.schema.SystemDefinitions;
import dev.signalbox.cmip.testing.Layout;
import dev.signalbox.cmip.testing.MemoryAgent;
import dev.signalbox.cmip.testing.MemoryManager;
import dev.signalbox.cmip.testing.Pdus;
import dev.signalbox.cmip.testing.RawManager;
import dev.signalbox.wire.Octets;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscriminatorsTest {
    private static final Subject SOURCE = new Subject(SystemDefinitions.SYSTEM.id(), Name.ROOT);
    private static final Instant NOON = Instant.parse("2026-01-01T12:00:00Z");
    private static final List<AttributeValue> REMOTE =
            List.of(IdrpDefinitions.REMOTE_BIS_NET.is(Ber.octets(Octets.hex("490002"))));
    private static final Notification ALARM = Notification.alarm(SOURCE, NOON, IdrpDefinitions.PACKET_BOMB, REMOTE);
    private static final Notification INFORMATION =
            Notification.information(SOURCE, NOON, IdrpDefinitions.ENTER_FSM_STATE, REMOTE);
    private static final String HEAD = SYSTEM + "a4{} 85{'20260101120000.000Z'}";
    private static final String EXTENSION = "30{06{" + IDRP + "0501} a2{04{490002}}}";
    private static final String ALARM_REPORT =
            "30{%s 86{%s 0a02} a8{30{06{%s 000005} a1{06{%s 000304}} 0a{03} aa{%s}}}}"
                    .formatted(HEAD, X721, X721, IDRP, EXTENSION);
    private static final String INFORMATION_REPORT =
            "30{%s 86{590305 0a00} a8{30{06{%s 000305} 31{%s}}}}".formatted(HEAD, IDRP, EXTENSION);
    private static final String DESTINATION = "30{" + x721Attribute(55) + "06{2a0307}}";
    private static final String DISCARDED = "80{" + Pdus.OWN + "0766}";
    private static final String FIRST = DISCRIMINATOR + discriminatorName(1);
    private static final String LIST = "30{" + SYSTEM + "a4{} a7{02{01}} a8{a4{" + x721Attribute(1) + "}} ac{}}";

    private MemoryAgent agent = new MemoryAgent();
    private final MemoryManager manager = agent.associate();

    @AfterEach
    void close() {
        agent.close();
    }

    @Test
    void nothingIsReportedUntilAManagerSubscribes() {
        agent.emit(ALARM);
        assertThat(manager.unread()).isZero();

        assertThat(manager.succeed(8, create(""))).contains(Layout.hex(FIRST));
        agent.emit(ALARM);
        agent.emit(INFORMATION);

        manager.expect(Pdus.invoke(1, 0, ALARM_REPORT));
        manager.expect(Pdus.invoke(2, 0, INFORMATION_REPORT));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "eventType = communicationsAlarm | 1",
                "managedObjectClass = system | 2",
                "managedObjectClass = idrpConfig | 0",
                "managedObjectInstance = / | 2",
                "perceivedSeverity <= minor | 1",
                "probableCause = communicationsProtocolError | 1",
                "specificProblems intersects {packetBomb, corruptAdjRIBIn} | 1",
                "informationType = enterFSMstate | 1",
                "notificationRemoteBISNET = 49* | 2",
                "notificationRemoteBISNET = 47* | 0",
            })
    void theFilterSeesTheFieldsAndParametersOfANotification(String filter, int passing) {
        manager.succeed(
                8, create("30{" + x721Attribute(56) + FilterParser.parse(filter).encode() + "}"));

        agent.emit(ALARM);
        agent.emit(INFORMATION);

        assertThat(manager.unread()).isEqualTo(passing);
    }

    @Test
    void aLockedDiscriminatorForwardsNothingUntilItIsSetToItsDefault() {
        manager.succeed(8, create("30{" + x721Attribute(31) + "0a{00}}"));
        agent.emit(ALARM);

        manager.expectResult(
                5,
                "30{" + FIRST + "ac{30{82{03}" + x721Attribute(31) + "}}}",
                "30{" + FIRST + "a6{30{" + x721Attribute(31) + "0a{01}}}}");
        agent.emit(INFORMATION);

        manager.expect(Pdus.invoke(1, 0, INFORMATION_REPORT));
    }

    @Test
    void oneWithoutADestinationEndsWithItsAssociation() {
        manager.succeed(8, create(""));
        MemoryManager other = agent.associate();
        assertThat(other.linkedReplies(3, LIST)).hasSize(1);

        manager.association().disconnected();

        assertThat(other.linkedReplies(3, LIST)).isEmpty();
    }

    @Test
    void oneWhoseCreatorLeavesBeforeTheAnswerIsNotLeftBehind() {
        manager.write(
                RawManager.frames(Pdus.data(Pdus.invoke(1, 8, create("")))).concat(RawManager.frames(Pdus.USER_ABORT)));

        assertThat(agent.associate().linkedReplies(3, LIST)).isEmpty();
    }

    @Test
    void oneWithADestinationIsStoredWithItsChangesAndReportsToThatTitle() {
        manager.succeed(8, create(DESTINATION));
        manager.succeed(5, "30{" + FIRST + "ac{30{" + x721Attribute(56) + "a8{a4{" + x721Attribute(17) + "}}}}}");

        agent = agent.restart();
        MemoryManager stranger = agent.associate();
        agent.emit(ALARM);
        assertThat(stranger.unread()).isZero();
        MemoryManager sink = agent.connect();
        sink.associate("a6{06{2a03}} a7{02{07}}" + Pdus.authentication(MemoryAgent.READ_PASSWORD), Pdus.ALL_UNITS);
        agent.emit(INFORMATION);
        agent.emit(ALARM);

        sink.expect(Pdus.invoke(1, 0, ALARM_REPORT));
        expectDiscarded(stranger, 1);
        stranger.expectResult(9, "30{" + FIRST + "}", "30{" + FIRST + "}");
        agent = agent.restart();
        assertThat(agent.associate().linkedReplies(3, LIST)).isEmpty();
    }

    @Test
    void reportsGoToTheCreatorWhileNoDestinationIsConnected() {
        manager.succeed(8, create(DESTINATION));
        agent.emit(ALARM);

        manager.expect(Pdus.invoke(1, 0, ALARM_REPORT));
    }

    @Test
    void aReadOnlyManagerHasItsOwnDiscriminatorsAndCanTouchNoOther() {
        manager.succeed(8, create(""));
        MemoryManager reader = agent.associateReadOnly();
        reader.succeed(8, create(DESTINATION));
        reader.succeed(8, create(""));

        reader.expectError(9, "30{" + FIRST + "}", 2, "");
        assertThat(agent.lastAudited())
                .isEqualTo("read-only: delete eventForwardingDiscriminator=1: the password is read-only");
        reader.succeed(9, "30{" + DISCRIMINATOR + discriminatorName(3) + "}");
        reader.association().disconnected();
        assertThat(manager.linkedReplies(3, LIST)).hasSize(1);
    }

    @Test
    void confirmedReportsWaitForTheManagerAndARefusedOneIsCounted() {
        manager.succeed(8, create("30{" + x721Attribute(53) + "01{ff}}"));
        IntStream.range(0, 66).forEach(i -> agent.emit(ALARM));
        IntStream.rangeClosed(1, 64).forEach(id -> manager.expect(Pdus.invoke(id, 1, ALARM_REPORT)));
        assertThat(manager.unread()).isZero();

        manager.send(Pdus.result(1));
        manager.send(Pdus.error(2, 13, ""));

        manager.expect(Pdus.invoke(65, 1, ALARM_REPORT));
        manager.expect(Pdus.invoke(66, 1, ALARM_REPORT));
        expectDiscarded(manager, 1);
    }

    @Test
    void aManagerThatFallsBehindLosesReportsAloneAndTheLossIsCounted() {
        manager.succeed(8, create(""));
        MemoryManager keepingUp = agent.associate();
        keepingUp.succeed(8, create(""));
        manager.setWindow(1);

        IntStream.range(0, 5000).forEach(i -> agent.emit(ALARM));

        assertThat(keepingUp.unread()).isEqualTo(5000);
        expectDiscarded(agent.associate(), 5000 - 1 - 4096);
    }

    @Test
    void tooManyOrTooLargeDiscriminatorsAreRefused() {
        String large = "30{" + x721Attribute(56) + "a8{a0{" + Pdus.idrpAttribute(3) + "04{"
                + "00".repeat(Forwarding.MAX_VALUE_LENGTH) + "}}}}";
        manager.expectError(8, create(large), 6, large);
        IntStream.range(0, Discriminators.MAX_PER_ASSOCIATION).forEach(i -> manager.succeed(8, create("")));

        manager.expectError(
                8,
                create(""),
                10,
                "30{" + DISCRIMINATOR + "a4{} a5{30{06{" + Pdus.OWN
                        + "0565} 19{'an association may hold 8 discriminators'}}}}");
    }

    private static String create(String attributes) {
        return "30{" + DISCRIMINATOR + "a8{a4{}} a7{" + attributes + "}}";
    }

    private static void expectDiscarded(MemoryManager asking, int count) {
        asking.expectResult(
                3,
                "30{" + FIRST + "ac{" + DISCARDED + "}}",
                "30{" + FIRST + "a6{30{" + DISCARDED + "02{" + Layout.number(count) + "}}}}");
    }
}
