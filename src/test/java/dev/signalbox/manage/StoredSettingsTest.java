package dev.signalbox.manage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.manage.Refusal.Reason;
import dev.signalbox.manage.StoredTable.Change;
import dev.signalbox.store.Store;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredSettingsTest implements Audit {
    private record Range(int low, int high) {
        Range {
            if (low > high) {
                throw new IllegalArgumentException("low is above high");
            }
        }
    }

    private static final ValueType<Integer> NUMBER = Values.integer(0, 999);
    private static final RowFormat<Integer, Range> FORMAT = new RowFormat<>() {
        @Override
        public String kind() {
            return "range";
        }

        @Override
        public ValueType<Integer> key() {
            return NUMBER;
        }

        @Override
        public Fields toFields(Range row) {
            return new Fields().put("low", NUMBER, row.low).put("high", NUMBER, row.high);
        }

        @Override
        public Range fromFields(Integer key, Fields fields, Range inFile) {
            return new Range(fields.get("low", NUMBER), fields.get("high", NUMBER));
        }
    };

    @TempDir
    Path folder;

    private final List<String> audited = new ArrayList<>();
    private final List<Change<Integer, Range>> applied = new ArrayList<>();
    private Store store;
    private StoredTable<Integer, Range> table;

    @AfterEach
    void closeStore() {
        store.close();
    }

    @Test
    void costlyEffectRunsOnceAfterEveryRowThatCalledForIt() throws Refusal {
        restart(Map.of());
        List<Integer> rowsSeen = new ArrayList<>();
        Runnable costly = () -> rowsSeen.add(applied.size());

        make(transaction -> {
            for (int key = 1; key <= 2; key++) {
                table.put(transaction, key, new Range(1, 2));
                transaction.onCommitOnce(costly);
            }
        });

        assertThat(rowsSeen).containsExactly(2);
    }

    @Test
    void editWinsOnlyForTheFieldThatItChanged() throws Refusal {
        restart(Map.of(1, new Range(1, 10)));
        make(transaction -> table.put(transaction, 1, new Range(5, 10)));

        restart(Map.of(1, new Range(2, 20)));

        assertThat(table.view().rows()).containsExactly(new Range(5, 20));
    }

    @Test
    void destroyedRowOfTheFileStaysAwayUntilCreatedAgain() throws Refusal {
        Map<Integer, Range> file = Map.of(1, new Range(1, 10));
        restart(file);
        make(transaction -> table.remove(transaction, 1));
        restart(file);
        assertThat(table.view().rows()).isEmpty();

        make(transaction -> table.put(transaction, 1, new Range(1, 3)));
        restart(Map.of(1, new Range(2, 20)));

        assertThat(table.view().rows()).containsExactly(new Range(1, 3));
    }

    @Test
    void editIsKeptWhileItsRowIsOutOfTheFile() throws Refusal {
        restart(Map.of(1, new Range(1, 10)));
        make(transaction -> table.put(transaction, 1, new Range(5, 10)));

        restart(Map.of());
        assertThat(table.view().rows()).isEmpty();

        restart(Map.of(1, new Range(1, 10)));
        assertThat(table.view().rows()).containsExactly(new Range(5, 10));
    }

    @Test
    void refusedRequestLeavesNoTraceButItsAuditLine() throws Refusal {
        restart(Map.of(1, new Range(1, 1)));

        assertThatThrownBy(() -> make(transaction -> {
                    table.put(transaction, 2, new Range(2, 2));
                    table.put(transaction, 3, new Range(3, 3));
                    table.put(transaction, 4, new Range(4, 4));
                }))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.reason()).isEqualTo(Reason.NO_ROOM));
        make(transaction -> assertThat(table.rows(transaction)).hasSize(1));

        assertThat(applied).isEmpty();
        assertThat(store.rows("range")).isEmpty();
        assertThat(audited).containsExactly("the limit of 3 range rows is reached", "accepted");
    }

    @Test
    void defectWhileStagingReleasesWhatWasClaimedAndLeavesOnlyAnAuditLine() throws Refusal {
        restart(Map.of());
        List<String> released = new ArrayList<>();
        assertThatThrownBy(() -> make(transaction -> {
                    transaction.onRefusal(() -> released.add("port"));
                    table.put(transaction, 1, new Range(1, 1));
                    throw new IllegalStateException("on purpose");
                }))
                .hasMessage("on purpose");
        make(transaction -> assertThat(table.rows(transaction)).isEmpty());
        assertThat(released).containsExactly("port");
        assertThat(store.rows("range")).isEmpty();
        assertThat(audited).containsExactly("the agent has a defect; see its log", "accepted");
    }

    @Test
    void storeThatCannotBeWrittenFailsTheRequestBeforeAnythingIsApplied() {
        restart(Map.of());
        store.close();

        assertThatThrownBy(() -> make(transaction -> table.put(transaction, 1, new Range(1, 1))))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.reason()).isEqualTo(Reason.STORE_FAILED));
        assertThat(table.view().rows()).isEmpty();
    }

    @Test
    void reloadAppliesOnlyTheDifferencesWithRemovalsFirst() throws Refusal {
        restart(Map.of(1, new Range(1, 1), 3, new Range(3, 3)));

        make(transaction -> table.reload(transaction, Map.of(1, new Range(1, 1), 2, new Range(2, 2))));

        assertThat(applied)
                .containsExactly(new Change<>(3, new Range(3, 3), null), new Change<>(2, null, new Range(2, 2)));
    }

    @Test
    void reloadThatClashesWithAnEditIsRefused() throws Refusal {
        restart(Map.of(1, new Range(1, 10)));
        make(transaction -> table.put(transaction, 1, new Range(5, 10)));

        assertThatThrownBy(() -> make(transaction -> table.reload(transaction, Map.of(1, new Range(1, 2)))))
                .hasMessageContainingAll("range 1", "low is above high");
        assertThat(table.view().rows()).containsExactly(new Range(5, 10));
    }

    @Test
    void rowThatTheNextStartCouldNotReadIsRefused() {
        Map<Integer, Range> inFile = Map.of(1, new Range(1, 10));
        restart(inFile);

        Map.of(1, new Range(1, 1000), 2, new Range(1, 1000), 1000, new Range(1, 2))
                .forEach((key, row) -> assertThatThrownBy(() -> make(transaction -> table.put(transaction, key, row)))
                        .hasMessageContaining("cannot be stored"));

        restart(inFile);
        assertThat(table.view().rows()).containsExactly(new Range(1, 10));
    }

    @Test
    void limitCountsWhatTheRequestHasAddedAndRemovedSoFar() throws Refusal {
        var row = new Range(1, 2);
        restart(Map.of(1, row, 2, row));
        assertThatThrownBy(() -> make(transaction -> {
                    table.put(transaction, 3, row);
                    table.put(transaction, 4, row);
                }))
                .hasMessageContaining("limit of 3");

        make(transaction -> {
            table.put(transaction, 3, row);
            table.put(transaction, 3, row);
            table.remove(transaction, 1);
            table.put(transaction, 4, row);
        });

        assertThat(table.view().rows()).hasSize(3);
    }

    @Test
    void valueFollowsTheFileUntilAManagerSetsIt() throws Refusal {
        restart(Map.of());
        var value = new StoredValue<>(store, "atm", "retries", NUMBER, 1);
        make(transaction -> value.reload(transaction, 2));
        assertThat(value.get()).isEqualTo(2);

        make(transaction -> value.set(transaction, 2));
        make(transaction -> value.reload(transaction, 3));

        assertThat(value.get()).isEqualTo(2);
        assertThat(new StoredValue<>(store, "atm", "retries", NUMBER, 4).get()).isEqualTo(2);
    }

    @Override
    public void accepted(Requester who, String what) {
        audited.add("accepted");
    }

    @Override
    public void refused(Requester who, String what, String why) {
        audited.add(why);
    }

    private void restart(Map<Integer, Range> inFile) {
        if (store != null) {
            store.close();
        }
        store = Store.open(folder);
        table = new StoredTable<>(store, FORMAT, Comparator.naturalOrder(), 3, inFile);
        table.onChange(applied::add);
    }

    private void make(Changes.Proposal proposal) throws Refusal {
        new Changes(store, Runnable::run, this).make(new Requester("test", "someone", "here"), "a change", proposal);
    }
}
