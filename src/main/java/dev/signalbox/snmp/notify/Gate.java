package dev.signalbox.snmp.notify;

import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.config.snmp.SnmpSettings;
import dev.signalbox.manage.Fields;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.RowFormat;
import dev.signalbox.manage.StoredTable;
import dev.signalbox.manage.StoredValue;
import dev.signalbox.manage.Transaction;
import dev.signalbox.snmp.table.Notification;
import dev.signalbox.store.Store;
import dev.signalbox.time.Clock;
import dev.signalbox.time.RateLimit;
import dev.signalbox.view.View;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides, on the thread that raises a notification, whether it is worth building. */
final class Gate implements Predicate<Notification.Type> {
    /** A row of sbNotifyTypeTable. */
    record TypeState(
            Notification.Type type, RateLimit limit, AtomicLong raised, AtomicLong heldBack, AtomicBoolean toReport) {}

    /** Strangers cause this one, and must not be able to push the others out of the log. */
    private static final String AUTHENTICATION_FAILURE = "authenticationFailure";

    private static final int AUTHENTICATION_FAILURE_BURST = 20;
    private static final int MAX_STORED = 1024;

    final StoredValue<Integer> rate;
    final StoredValue<Integer> burst;

    private final Clock clock;
    private final Consumer<TypeState> onHoldingBack;
    private final StoredTable<String, Boolean> enabled;
    private final Map<String, TypeState> byName = new ConcurrentHashMap<>();
    private final NavigableMap<Octets, TypeState> ordered = new ConcurrentSkipListMap<>();

    /** @param onHoldingBack told once, and not again until it has cleared {@code toReport} */
    Gate(Store store, SnmpSettings settings, Clock clock, Consumer<TypeState> onHoldingBack) {
        this.clock = clock;
        this.onHoldingBack = onHoldingBack;
        ValueType<Integer> number = Values.integer(0, SnmpSettings.MAX_RATE);
        rate = new StoredValue<>(store, "snmp", "notification-rate", number, settings.notificationRate());
        burst = new StoredValue<>(store, "snmp", "notification-burst", number, settings.notificationBurst());
        enabled = new StoredTable<>(store, new Format(), Comparator.naturalOrder(), MAX_STORED, Map.of());
    }

    TypeState stateOf(Notification.Type type) {
        return byName.computeIfAbsent(type.name(), name -> {
            var state =
                    new TypeState(type, new RateLimit(clock), new AtomicLong(), new AtomicLong(), new AtomicBoolean());
            ordered.put(Octets.utf8(name), state);
            return state;
        });
    }

    View<Octets, TypeState> view() {
        return View.of(ordered);
    }

    boolean isEnabled(TypeState state) {
        return Objects.requireNonNullElse(enabled.view().get(state.type.name()), true);
    }

    void enable(Transaction transaction, TypeState state, boolean on) throws Refusal {
        enabled.put(transaction, state.type.name(), on);
    }

    @Override
    public boolean test(Notification.Type type) {
        TypeState state = stateOf(type);
        state.raised.incrementAndGet();
        if (!isEnabled(state)) {
            return false;
        }
        if (isWithinRate(state)) {
            return true;
        }
        state.heldBack.incrementAndGet();
        if (!state.toReport.getAndSet(true)) {
            onHoldingBack.accept(state);
        }
        return false;
    }

    private boolean isWithinRate(TypeState state) {
        Duration second = Duration.ofSeconds(1);
        if (state.type.name().equals(AUTHENTICATION_FAILURE)) {
            return state.limit.admits(second, Math.min(burst.get(), AUTHENTICATION_FAILURE_BURST));
        }
        int perSecond = rate.get();
        return perSecond == 0 || state.limit.admits(Duration.ofNanos(second.toNanos() / perSecond), burst.get());
    }

    private static final class Format implements RowFormat<String, Boolean> {
        @Override
        public String kind() {
            return "notification";
        }

        @Override
        public ValueType<String> key() {
            return Values.TEXT;
        }

        @Override
        public Fields toFields(Boolean on) {
            return new Fields().put("enabled", Values.YES_NO, on);
        }

        @Override
        public Boolean fromFields(String name, Fields fields, @Nullable Boolean inFile) {
            return fields.get("enabled", Values.YES_NO);
        }
    }
}
