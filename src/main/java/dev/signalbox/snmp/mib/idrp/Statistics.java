package dev.signalbox.snmp.mib.idrp;

import dev.signalbox.clnp.forward.ClnpCounters;
import dev.signalbox.clnp.forward.ClnpCounters.Count;
import dev.signalbox.idrp.Bis;
import dev.signalbox.manage.idrp.IdrpManager;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Scalar;

/** The router's totals. */
final class Statistics {
    private record Name(int id, String text) {}

    private Statistics() {}

    static void declare(Mibs mibs, IdrpManager router, ClnpCounters clnp) {
        Bis bis = router.bis();
        mibs.add(Scalar.readOnly(
                "idrpDestinations", IdrpMib.STATISTICS.append(1), IdrpSyntaxes.COUNT, bis::destinationCount));
        counter(mibs, new Name(2, "idrpPacketBombs"), bis::packetBombs);
        counter(mibs, new Name(3, "idrpRepeatsSuppressed"), router::repeatsSuppressed);
        for (Count count : Count.values()) {
            counter(mibs, nameOf(count), () -> clnp.get(count));
        }
    }

    private static void counter(Mibs mibs, Name name, Scalar.Getter<Long> getter) {
        mibs.add(Scalar.readOnly(name.text(), IdrpMib.STATISTICS.append(name.id()), Syntaxes.COUNTER32, getter));
    }

    private static Name nameOf(Count count) {
        return switch (count) {
            case RECEIVED -> new Name(4, "idrpClnpReceives");
            case MALFORMED -> new Name(5, "idrpClnpMalformedPdus");
            case REFUSED -> new Name(6, "idrpClnpRefusals");
            case FORWARDED -> new Name(7, "idrpClnpForwards");
            case DELIVERED -> new Name(8, "idrpClnpDeliveries");
            case UNREACHABLE -> new Name(9, "idrpClnpUnreachables");
            case EXPIRED -> new Name(10, "idrpClnpExpiries");
            case DISCARDED -> new Name(11, "idrpClnpOtherDiscards");
            case SEGMENTED -> new Name(12, "idrpClnpSegmentations");
            case REASSEMBLED -> new Name(13, "idrpClnpReassemblies");
            case REASSEMBLY_FAILED -> new Name(14, "idrpClnpReassemblyFailures");
            case ERROR_REPORTS_SENT -> new Name(15, "idrpClnpErrorReports");
            case ECHOES_ANSWERED -> new Name(16, "idrpClnpEchoReplies");
        };
    }
}
