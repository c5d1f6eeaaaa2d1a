package dev.signalbox.snmp.mib.atm;

import dev.signalbox.atm.status.Failure;
import dev.signalbox.snmp.table.Access;
import dev.signalbox.snmp.table.Column;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** The three columns that say why something failed, wherever they stand. */
record FailureColumns<R>(Column<R, Integer> cause, Column<R, Integer> reroutingCause, Column<R, String> reason) {
    private static final Failure NONE = new Failure(0, 0, "");

    static <R> FailureColumns<R> of(int firstId, String prefix, Access access, Column.Getter<R, Failure> getter) {
        Function<R, Failure> failure = row -> Objects.requireNonNullElse(getter.get(row), NONE);
        return new FailureColumns<>(
                new Column<>(
                        firstId,
                        prefix + "Cause",
                        AtmSyntaxes.CAUSE,
                        access,
                        row -> failure.apply(row).cause()),
                new Column<>(
                        firstId + 1,
                        prefix + "ReroutingCause",
                        AtmSyntaxes.REROUTING_CAUSE,
                        access,
                        row -> failure.apply(row).reroutingCause()),
                new Column<>(
                        firstId + 2,
                        prefix + "Reason",
                        AtmSyntaxes.TEXT,
                        access,
                        row -> failure.apply(row).text()));
    }

    List<Column<R, ?>> after(List<Column<R, ?>> others) {
        return Stream.<Column<R, ?>>concat(others.stream(), Stream.of(cause, reroutingCause, reason))
                .toList();
    }
}
