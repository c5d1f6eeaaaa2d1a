package dev.signalbox.cli.call;

import dev.signalbox.atm.model.Contract;
import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.cli.OptionType;
import dev.signalbox.config.atm.ContractKeys;
import dev.signalbox.config.atm.Row;
import dev.signalbox.config.ini.Values;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give a call's traffic and QoS. They are the keys of a [soft-pvc] section. */
final class ContractOptions {
    static final class Category extends OptionType<ServiceCategory> {
        Category() {
            super(ContractKeys.CATEGORY.type());
        }
    }

    record Rates(int forward, int backward) {}

    static final class Rate extends OptionType<Rates> {
        Rate() {
            super(Values.list(ContractKeys.PEAK.forward().type())
                    .where(rates -> rates.size() == 1 || rates.size() == 2, "expected FORWARD or FORWARD,BACKWARD")
                    .map(
                            rates -> new Rates(rates.get(0), rates.get(rates.size() - 1)),
                            rates -> List.of(rates.forward, rates.backward)));
        }
    }

    static final class Bound extends OptionType<Duration> {
        Bound() {
            super(ContractKeys.MAX_DELAY.type());
        }
    }

    private Row row = Row.EMPTY;

    /** @throws IllegalArgumentException if the options do not go together */
    Contract contract() {
        return ContractKeys.toContract(row);
    }

    boolean isEmpty() {
        return row.equals(Row.EMPTY);
    }

    @Option(
            names = "--category",
            paramLabel = "CATEGORY",
            converter = Category.class,
            description = "cbr, rt-vbr, nrt-vbr, abr, gfr or ubr (the default).")
    void setCategory(@Nullable ServiceCategory category) {
        row = row.with(ContractKeys.CATEGORY, category);
    }

    @Option(
            names = "--peak-cell-rate",
            paramLabel = "N[,N]",
            converter = Rate.class,
            description = "Cells a second. In each of these options, a second number is for the backward direction.")
    void setPeak(@Nullable Rates rates) {
        set(ContractKeys.PEAK, rates);
    }

    @Option(names = "--sustainable-cell-rate", paramLabel = "N[,N]", converter = Rate.class, description = "For VBR.")
    void setSustainable(@Nullable Rates rates) {
        set(ContractKeys.SUSTAINABLE, rates);
    }

    @Option(
            names = "--burst-size",
            paramLabel = "N[,N]",
            converter = Rate.class,
            description = "Cells, for VBR and GFR.")
    void setBurst(@Nullable Rates rates) {
        set(ContractKeys.BURST, rates);
    }

    @Option(
            names = "--minimum-cell-rate",
            paramLabel = "N[,N]",
            converter = Rate.class,
            description = "For ABR, GFR and UBR.")
    void setMinimum(@Nullable Rates rates) {
        set(ContractKeys.MINIMUM, rates);
    }

    @Option(
            names = "--max-delay",
            paramLabel = "TIME",
            converter = Bound.class,
            description = "For CBR and VBR, such as 20ms.")
    void setMaxDelay(@Nullable Duration bound) {
        row = row.with(ContractKeys.MAX_DELAY, bound);
    }

    @Option(
            names = "--max-delay-variation",
            paramLabel = "TIME",
            converter = Bound.class,
            description = "For CBR and rt-VBR.")
    void setMaxDelayVariation(@Nullable Duration bound) {
        row = row.with(ContractKeys.MAX_DELAY_VARIATION, bound);
    }

    private void set(ContractKeys.Rate rate, @Nullable Rates rates) {
        if (rates != null) {
            row = row.with(rate.forward(), rates.forward()).with(rate.backward(), rates.backward());
        }
    }
}
