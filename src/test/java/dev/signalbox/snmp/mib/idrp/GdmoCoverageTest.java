package dev.signalbox.snmp.mib.idrp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.Scratch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the MIB file and the manual to the labels of the GDMO draft. */
class GdmoCoverageTest {
    private static final String ATTRIBUTES = """
            InternalBIS IntraIS ExternalBISNeighbor InternalSystems LocalRDI RDC-Config LocalSNPA MultiExit routeserver
            maximumPDUsize holdTime outstandingPDUs authenticationCode RetransmissionTimer CloseWaitDelayPeriod
            RDTransitDelay RDLRE LocExpense RIBAttsSet Capacity Priority version maxRIBIntegrityCheck maxRIBIntegrityTimer
            BIS_NET BIS_RDI BIS_RDC BISnegotiatedversion BISpeerSNPAs Authentication_type State Lastseqnosent
            Lastseqnorecv Lastacksent Lastackrecv updatesIn updatesOut totalBISPDUsIn totalBISPDUsOut
            KeepalivesSinceLastUpdate closeWaitDelayTimer keepAliveTimer minRouteSelectionTimer maxCPUOverloadTimer
            minRDOriginationTimer
            """;
    private static final String ACTIONS_AND_NOTIFICATIONS = """
            startevent stopevent enterFSMState FSMStateChange errorBISPDUsent openBISpduRDCError
            errorBISPDUconnectionclose CorruptAdjRIBIn packetBomb
            """;
    private static final Pattern DEFINITION =
            Pattern.compile("\\A(\\w+) (?:OBJECT|NOTIFICATION)-TYPE.*REFERENCE +\"[^:]+: ([^\"]+)\"", Pattern.DOTALL);

    @Test
    void everyLabelHasAnObjectThatTheManualNames() {
        String manual = Scratch.read(Path.of("docs/idrp.md"));
        List<String> labels = new ArrayList<>();
        Stream.of(Scratch.read(Path.of("mibs/SIGNALBOX-IDRP-MIB")).split("\n\n"))
                .flatMap(definition -> DEFINITION.matcher(definition).results())
                .forEach(found -> {
                    assertThat(manual).contains("| " + found.group(2) + " | `" + found.group(1) + "` |");
                    labels.addAll(List.of(found.group(2).split(", ")));
                });

        assertThat(ATTRIBUTES.split("\\s+")).hasSize(45);
        assertThat(labels).doesNotHaveDuplicates().contains((ATTRIBUTES + ACTIONS_AND_NOTIFICATIONS).split("\\s+"));
    }
}
