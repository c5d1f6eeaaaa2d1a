package dev.signalbox.snmp.mib.mobile;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.SubnetworkType;
import dev.signalbox.clnp.TrafficType;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** The textual conventions of SIGNALBOX-ATN-MIB. */
final class AtnSyntaxes {
    static final Syntax<Nsap> NET = Syntaxes.octets(1, Nsap.MAX_OCTETS).map(Nsap::new, Nsap::octets);
    static final Syntax<Set<TrafficType>> TRAFFIC =
            Syntaxes.bits(TrafficType.class, type -> Integer.numberOfTrailingZeros(type.bit()));
    static final Syntax<Optional<AtscClass>> ATSC_CLASS = orNone(AtscClass.values(), each -> each.code() + 1);
    static final Syntax<Optional<SubnetworkType>> TYPE = orNone(SubnetworkType.values(), SubnetworkType::code);
    static final Syntax<Duration> SECONDS = Syntaxes.GAUGE32.map(Duration::ofSeconds, Duration::toSeconds);
    static final Syntax<Integer> GAUGE = Syntaxes.GAUGE32.map(Long::intValue, Integer::longValue);

    private AtnSyntaxes() {}

    /** An enumeration in which zero stands for none of the choices. */
    private static <E> Syntax<Optional<E>> orNone(E[] choices, ToIntFunction<E> number) {
        return Syntaxes.enumeration(
                Stream.concat(Stream.of(Optional.<E>empty()), Stream.of(choices).map(Optional::of))
                        .toList(),
                choice -> choice.map(number::applyAsInt).orElse(0));
    }
}
