package dev.signalbox.snmp;

import dev.signalbox.manage.Transaction;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.RowStatus;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Column;
import dev.signalbox.snmp.table.Edit;
import dev.signalbox.snmp.table.Index;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.RowLifecycle;
import dev.signalbox.snmp.table.Scalar;
import dev.signalbox.snmp.table.Table;
import dev.signalbox.view.View;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;

/** A small module for tests, under the experimental arc: beds with RowStatus, BITS and a Counter64, and a notification. */
public final class Garden implements RowLifecycle<Integer, Garden.Bed> {
    public static final String ROOT = ".1.3.6.1.3.99";
    public static final String TABLE = ROOT + ".1";
    public static final String CROP = TABLE + ".1.2.";
    public static final String TOOLS = TABLE + ".1.3.";
    public static final String SEEDS = TABLE + ".1.4.";
    public static final String STATUS = TABLE + ".1.5.";
    public static final String HOOK = ROOT + ".2.0";
    public static final String HARVEST = ROOT + ".0.7";

    /** Bits 0, 1 and 9. */
    public enum Tool {
        HOE,
        RAKE,
        SPADE
    }

    /** @param crop null until it is set, and the row is not ready without it */
    public record Bed(String crop, Set<Tool> tools, boolean active) {}

    private static final Column<Bed, String> CROP_COLUMN =
            Column.readCreate(2, "crop", Syntaxes.text(1, 200), Bed::crop);
    private static final Column<Bed, Set<Tool>> TOOLS_COLUMN = Column.readCreate(
            3, "tools", Syntaxes.bits(Tool.class, tool -> tool == Tool.SPADE ? 9 : tool.ordinal()), Bed::tools);
    private static final Column<Bed, Long> SEEDS_COLUMN =
            Column.readOnly(4, "seeds", Syntaxes.COUNTER64, bed -> 1L << 40);
    private static final Column<Bed, RowStatus> STATUS_COLUMN =
            Column.rowStatus(5, "status", bed -> RowStatus.of(bed.active, bed.crop != null));

    public final NavigableMap<Integer, Bed> beds = new ConcurrentSkipListMap<>();

    /** Sends a notification about the bed with this index. */
    public final Consumer<Integer> harvest;

    /** Runs whenever {@link #HOOK} is read or a SET of it is staged. */
    public volatile Runnable hook = () -> {};

    Garden(Mibs mibs) {
        Table<Integer, Bed> table = mibs.add(Table.of(
                        "beds",
                        Oid.parse(TABLE),
                        Index.integer(1, 1_000_000),
                        View.of(beds),
                        List.of(CROP_COLUMN, TOOLS_COLUMN, SEEDS_COLUMN, STATUS_COLUMN))
                .withRowStatus(STATUS_COLUMN, this));
        Scalar<Integer> scalar = mibs.add(Scalar.readWrite(
                "hook",
                Oid.parse(ROOT + ".2"),
                Syntaxes.INTEGER32,
                () -> {
                    hook.run();
                    return 0;
                },
                (transaction, value) -> hook.run()));
        harvest = mibs.notification(
                "harvest",
                Oid.parse(HARVEST),
                List.of(
                        table.<Integer, String>carried(CROP_COLUMN, bed -> bed, bed -> "kale"),
                        table.<Integer, Long>carried(SEEDS_COLUMN, bed -> bed, bed -> 1L << 40),
                        scalar.<Integer>carried(bed -> bed)));
    }

    public void plant(int count) {
        for (int i = 1; i <= count; i++) {
            beds.put(i, new Bed("kale", Set.of(), true));
        }
    }

    @Override
    public boolean isReady(Edit<Bed> edit) {
        return edit.get(CROP_COLUMN) != null;
    }

    @Override
    public void save(Transaction transaction, Integer key, Edit<Bed> edit, boolean active) {
        var bed = new Bed(edit.get(CROP_COLUMN), edit.get(TOOLS_COLUMN, Set.of()), active);
        transaction.onCommit(() -> beds.put(key, bed));
    }

    @Override
    public void destroy(Transaction transaction, Integer key, Bed bed) {
        transaction.onCommit(() -> beds.remove(key));
    }
}
