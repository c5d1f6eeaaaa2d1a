package dev.signalbox.config.atm;

import dev.signalbox.atm.model.Contract;
import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;

/** The traffic and QoS of a soft PVC or a call. */
public final class ContractKeys {
    /** One traffic parameter. The backward value follows the forward one unless it is given. */
    public record Rate(Key<Integer> forward, Key<Integer> backward) {
        private static Rate named(String name) {
            ValueType<Integer> type = Values.integer(0, Contract.MAX_VALUE);
            return new Rate(new Key<>(name, type, 0), Key.optional("backward-" + name, type));
        }

        private int forwardIn(Row row) {
            return row.get(forward);
        }

        private int backwardIn(Row row) {
            return row.find(backward).orElse(forwardIn(row));
        }
    }

    public static final Key<ServiceCategory> CATEGORY = new Key<>(
            "category",
            Values.choice(
                    List.copyOf(EnumSet.complementOf(EnumSet.of(ServiceCategory.OTHER))), AtmValues.CATEGORY::print),
            ServiceCategory.UBR);
    public static final Rate PEAK = Rate.named("peak-cell-rate");
    public static final Rate SUSTAINABLE = Rate.named("sustainable-cell-rate");
    public static final Rate BURST = Rate.named("burst-size");
    public static final Rate MINIMUM = Rate.named("minimum-cell-rate");
    public static final Key<Duration> MAX_DELAY = Key.optional("max-delay", AtmValues.DELAY);
    public static final Key<Duration> MAX_DELAY_VARIATION = Key.optional("max-delay-variation", AtmValues.DELAY);

    static final List<Key<?>> ALL = List.of(
            CATEGORY,
            PEAK.forward,
            SUSTAINABLE.forward,
            BURST.forward,
            MINIMUM.forward,
            PEAK.backward,
            SUSTAINABLE.backward,
            BURST.backward,
            MINIMUM.backward,
            MAX_DELAY,
            MAX_DELAY_VARIATION);

    private ContractKeys() {}

    /** @throws IllegalArgumentException if the values do not go together */
    public static Contract toContract(Row row) {
        ServiceCategory category = row.get(CATEGORY);
        refuseUnused(row, SUSTAINABLE, Set.of(ServiceCategory.RT_VBR, ServiceCategory.NRT_VBR));
        refuseUnused(row, BURST, Set.of(ServiceCategory.RT_VBR, ServiceCategory.NRT_VBR, ServiceCategory.GFR));
        refuseUnused(row, MINIMUM, Set.of(ServiceCategory.ABR, ServiceCategory.UBR, ServiceCategory.GFR));
        return new Contract(
                category,
                rates(rate -> rate.forwardIn(row)),
                rates(rate -> rate.backwardIn(row)),
                row.find(MAX_DELAY).orElse(null),
                row.find(MAX_DELAY_VARIATION).orElse(null));
    }

    private static Contract.Rates rates(ToIntFunction<Rate> value) {
        return new Contract.Rates(
                value.applyAsInt(PEAK),
                value.applyAsInt(SUSTAINABLE),
                value.applyAsInt(BURST),
                value.applyAsInt(MINIMUM));
    }

    private static void refuseUnused(Row row, Rate rate, Set<ServiceCategory> users) {
        ServiceCategory category = row.get(CATEGORY);
        if (!users.contains(category) && (rate.forwardIn(row) != 0 || rate.backwardIn(row) != 0)) {
            throw new IllegalArgumentException(
                    "the category " + CATEGORY.type().print(category) + " has no " + rate.forward.name());
        }
    }
}
