package dev.signalbox.snmp.mib.atm;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.Capability;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.model.HardService;
import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Index;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The textual conventions and indexes that the ATM modules share. The engine's enums stand in MIB order. */
final class AtmSyntaxes {
    static final Syntax<Octets> ADDRESS = Syntaxes.octets(0, 40);
    static final Syntax<Integer> INTERFACE_INDEX = Syntaxes.integer(1, Integer.MAX_VALUE);
    static final Syntax<String> TEXT = Syntaxes.text(0, 255);
    static final Syntax<String> PATH = Syntaxes.text(0, 1500);
    static final Syntax<Integer> CAUSE = Syntaxes.integer(0, 127);
    static final Syntax<Integer> REROUTING_CAUSE = Syntaxes.integer(0, 255);
    static final Syntax<Duration> MILLISECONDS = Syntaxes.GAUGE32.map(Duration::ofMillis, Duration::toMillis);
    static final Syntax<Duration> MICROSECONDS =
            Syntaxes.GAUGE32.map(AtmSyntaxes::microseconds, AtmSyntaxes::microseconds);
    static final Syntax<Set<Capability>> CAPABILITIES = bits(Capability.class);
    static final Syntax<HardService> HARD_SERVICE = fromOne(HardService.class);
    static final Syntax<SoftService> SOFT_SERVICE = fromOne(SoftService.class);
    static final Syntax<ServiceCategory> CATEGORY =
            fromOne(List.copyOf(EnumSet.complementOf(EnumSet.of(ServiceCategory.OTHER))));

    static final Index<Integer> IF_INDEX = Index.integer(1, Integer.MAX_VALUE);

    /** ifIndex, atmVplVpi. */
    static final Index<Endpoint> PATH_INDEX = new Index<>(
            in -> Endpoint.path(in.integer(1, Integer.MAX_VALUE), in.integer(0, Endpoint.MAX_VPI)),
            (key, out) -> out.number(key.ifIndex()).number(key.vpi()));

    /** ifIndex, atmVclVpi, atmVclVci. */
    static final Index<Endpoint> CHANNEL_INDEX = new Index<>(
            in -> new Endpoint(
                    in.integer(1, Integer.MAX_VALUE), in.integer(0, Endpoint.MAX_VPI), in.integer(0, Endpoint.MAX_VCI)),
            (key, out) -> out.number(key.ifIndex()).number(key.vpi()).number(key.vci()));

    private AtmSyntaxes() {}

    static <E extends Enum<E>> Syntax<E> fromZero(Class<E> type) {
        return Syntaxes.enumeration(type, Enum::ordinal);
    }

    static <E extends Enum<E>> Syntax<E> fromOne(Class<E> type) {
        return fromOne(List.of(type.getEnumConstants()));
    }

    static <E extends Enum<E>> Syntax<Set<E>> bits(Class<E> type) {
        return Syntaxes.bits(type, Enum::ordinal);
    }

    static Octets octetsOf(@Nullable AtmAddress address) {
        return address == null ? Octets.EMPTY : address.octets();
    }

    static Duration microseconds(long count) {
        return Duration.ofNanos(count * 1000);
    }

    static long microseconds(Duration time) {
        return time.toNanos() / 1000;
    }

    private static <E extends Enum<E>> Syntax<E> fromOne(List<E> choices) {
        return Syntaxes.enumeration(choices, choice -> choices.indexOf(choice) + 1);
    }
}
