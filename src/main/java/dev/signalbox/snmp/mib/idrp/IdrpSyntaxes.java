package dev.signalbox.snmp.mib.idrp;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Index;
import dev.signalbox.snmp.table.IndexReader;
import dev.signalbox.snmp.table.IndexWriter;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The module's textual conventions and the indexes that its tables share. */
final class IdrpSyntaxes {
    static final Syntax<Nsap> NSAP = Syntaxes.octets(1, Nsap.MAX_OCTETS).map(Nsap::new, Nsap::octets);
    static final Syntax<Octets> SNPA = Syntaxes.octets(0, 128);
    static final Syntax<String> LONG_TEXT = Syntaxes.text(0, 1024);
    static final Syntax<Integer> OCTET = unsigned(0, 0xff);
    static final Syntax<Integer> COUNT = Syntaxes.GAUGE32.map(Math::toIntExact, Integer::longValue);
    static final Syntax<ConnectionState> STATE =
            Syntaxes.enumeration(ConnectionState.class, ConnectionState::managementCode);

    /** Whole seconds that have passed. */
    static final Syntax<Duration> SECONDS = Syntaxes.GAUGE32.map(Duration::ofSeconds, Duration::toSeconds);

    /** Seconds rounded up, so that a period shorter than one does not read as none. */
    static final Syntax<Duration> PERIOD = Syntaxes.GAUGE32.map(
            Duration::ofSeconds, period -> period.plusSeconds(1).minusNanos(1).toSeconds());

    /** The wire counts authentication codes from 1, and the GDMO from 0. */
    static final Syntax<Integer> AUTHENTICATION = Syntaxes.enumeration(List.of(1, 2, 3), wireCode -> wireCode - 1);

    static final Syntax<Optional<AtscClass>> ATSC_CLASS = optional(AtscClass.values(), atsc -> atsc.code() + 1);

    static final Index<Nsap> NET_INDEX = Index.octets(1, Nsap.MAX_OCTETS).map(Nsap::new, Nsap::octets);
    static final Index<Prefix> PREFIX_INDEX = new Index<>(IdrpSyntaxes::readPrefix, IdrpSyntaxes::writePrefix);

    private IdrpSyntaxes() {}

    static Syntax<Integer> unsigned(int min, int max) {
        return Syntaxes.unsigned(min, max).map(Long::intValue, Integer::longValue);
    }

    /** An enumeration that starts with none(0). */
    static <E> Syntax<Optional<E>> optional(E[] choices, Function<E, Integer> number) {
        return Syntaxes.enumeration(
                Stream.concat(Stream.of(Optional.<E>empty()), Stream.of(choices).map(Optional::of))
                        .toList(),
                choice -> choice.map(number).orElse(0));
    }

    static Nsap readNet(IndexReader in) {
        return NET_INDEX.reader().apply(in);
    }

    /** Only lengths that cut off no set bit of the last octet make a prefix. */
    static Prefix readPrefix(IndexReader in) {
        Octets octets = in.octets(0, Nsap.MAX_OCTETS);
        int longest = octets.length() * Byte.SIZE;
        int spare = octets.isEmpty() ? 0 : Integer.numberOfTrailingZeros(octets.get(octets.length() - 1) | 0x80);
        return new Prefix(octets, in.integer(longest - spare, longest));
    }

    static void writePrefix(Prefix prefix, IndexWriter out) {
        out.octets(prefix.octets()).number(prefix.bits());
    }
}
