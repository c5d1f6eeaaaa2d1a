package dev.signalbox.cmip.objects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.cmip.events.Notification;
import dev.signalbox.cmip.notation.NameText;
import dev.signalbox.cmip.notation.ValueText;
import dev.signalbox.cmip.protocol.AttributeValue;
import dev.signalbox.cmip.protocol.EventReport;
import dev.signalbox.cmip.schema.Schema;
import dev.signalbox.cmip.testing.Layout;
import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.idrp.IdrpEvent;
import dev.signalbox.idrp.pdu.ErrorReport;
import dev.signalbox.idrp.pdu.Open;
import dev.signalbox.idrp.route.Confederations;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouterEventsTest {
    private static final Nsap PEER = Nsap.parse("490002");
    private static final List<Nsap> CONFEDERATIONS = List.of(Nsap.parse("4f01"), Nsap.parse("4f02"));
    private static final String ALARM = "probableCause=communicationsProtocolError perceivedSeverity=minor ";
    private static final String REMOTE = "notificationRemoteBISNET=49.0002";

    /** Each kind of event, and its report as the manager shows it. */
    static final Map<IdrpEvent, String> REPORTS = Map.of(
            new IdrpEvent.FsmEntered(PEER),
            "idrpConfig communicationsInformation informationType=enterFSMstate " + REMOTE,
            new IdrpEvent.StateChanged(PEER, ConnectionState.OPEN_SENT, ConnectionState.ESTABLISHED),
            "idrpConfig communicationsInformation informationType=fSMStateChange " + REMOTE
                    + " notificationState=established notificationPreviousState=open-sent",
            new IdrpEvent.ErrorSent(PEER, new ErrorReport(1, 3, Octets.copyOf(new byte[60]))),
            alarm("errorBISPDUsent") + REMOTE
                    + " notificationBISPDUerrorcode=openPDUerror notificationBISerrorsubcode=badPeerRD"
                    + " notificationBISPDUerrorinfo=" + "00".repeat(50),
            new IdrpEvent.ErrorReceived(PEER, new ErrorReport(3, 0, Octets.EMPTY)),
            alarm("errorBISPDUconnectionclose") + REMOTE + " notificationBISPDUerrorcode=holdTimerExpired",
            new IdrpEvent.ConfederationMismatch(PEER, List.of(), new Confederations(List.of(CONFEDERATIONS))),
            alarm("openBISpduRDCerror") + REMOTE
                    + " notificationRemoteRDCConfig={} notificationLocalRDCConfig={4f.01, 4f.02}",
            new IdrpEvent.CorruptAdjRibIn(PEER, Duration.ofMinutes(5)),
            alarm("corruptAdjRIBIn") + REMOTE
                    + " notificationRIBIntegrityFailure=1 notificationMaxRIBIntegrityCheck=300",
            new IdrpEvent.PacketBomb(PEER, new Open(1, 90, 4096, Nsap.parse("4902"), List.of(), CONFEDERATIONS, 1)),
            alarm("packetBomb") + "notificationSourceBISNET=49.0002 notificationSourceBISrdi=49.02"
                    + " notificationSourceBISrdc=4f.01 notificationSourceBISrdc=4f.02",
            new IdrpEvent.NeighborAdded(PEER),
            "adjacentBIS=49.0002 objectCreation bisNet=49.0002",
            new IdrpEvent.NeighborRemoved(PEER),
            "adjacentBIS=49.0002 objectDeletion bisNet=49.0002");

    static EventReport report(IdrpEvent event) {
        return new RouterEvents(Nsap.parse("490001"))
                .notification(event, Instant.EPOCH)
                .orElseThrow()
                .report();
    }

    @Test
    void eachEventIsReportedWithItsParameters() throws MalformedPdu {
        for (Map.Entry<IdrpEvent, String> expected : REPORTS.entrySet()) {
            EventReport report = EventReport.decode(report(expected.getKey()).encode());
            String fields = Notification.fieldsOf(report).stream()
                    .map(ValueText::printPair)
                    .collect(Collectors.joining(" "));

            assertThat(NameText.print(report.subject()) + " " + Schema.label(report.type()) + " " + fields)
                    .isEqualTo(expected.getValue());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, 2, 80{02}",
        "1, 3, 80{04}",
        "1, 7, 80{08}",
        "1, 8, 82{08}",
        "2, 6, 81{06}",
        "2, 13, 81{0d}",
        "2, 200, 82{00c8}",
        "4, 21, 82{15}"
    })
    void subcodesAreTranslatedFromTheWire(int code, int subcode, String expected) throws MalformedPdu {
        List<AttributeValue> fields = Notification.fieldsOf(
                report(new IdrpEvent.ErrorSent(PEER, new ErrorReport(code, subcode, Octets.EMPTY))));

        assertThat(fields.get(fields.size() - 1).value()).hasToString(Layout.hex(expected));
    }

    private static String alarm(String problem) {
        return "idrpConfig communicationsAlarm specificProblems={" + problem + "} " + ALARM;
    }
}
