package dev.signalbox.manage.idrp;

import dev.signalbox.config.idrp.IdrpValues;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.idrp.settings.DomainMetrics;
import dev.signalbox.manage.Fields;
import dev.signalbox.manage.RowFormat;
import org.jspecify.annotations.Nullable;

/** Stores what managers may set of [bis], as one row. The internal systems are rows of their own. */
final class BisFormat implements RowFormat<String, BisSettings> {
    static final String ONLY_ROW = "local";

    @Override
    public String kind() {
        return "bis";
    }

    @Override
    public ValueType<String> key() {
        return Values.TEXT;
    }

    @Override
    public Fields toFields(BisSettings bis) {
        DomainMetrics metrics = bis.metrics();
        return new Fields()
                .put("rdi", IdrpValues.NSAP, bis.rdi())
                .put("intra-is", IdrpValues.NSAPS, bis.intraIs())
                .put("snpas", IdrpValues.SNPAS, bis.localSnpas())
                .put("confederations", IdrpValues.CONFEDERATIONS, bis.confederations())
                .put("multi-exit", Values.YES_NO, bis.multiExit())
                .put("route-server", Values.YES_NO, bis.routeServer())
                .put("transit-delay", IdrpValues.TRANSIT_DELAY, metrics.transitDelay())
                .put("residual-error", IdrpValues.RESIDUAL_ERROR, metrics.residualError())
                .put("expense", IdrpValues.EXPENSE, metrics.expense())
                .put("capacity", IdrpValues.CAPACITY, metrics.capacity())
                .put("priority", IdrpValues.PRIORITY, metrics.priority());
    }

    @Override
    public BisSettings fromFields(String key, Fields fields, @Nullable BisSettings inFile) {
        if (inFile == null) {
            throw new IllegalArgumentException("the file has no such router");
        }
        return inFile.toBuilder()
                .rdi(fields.get("rdi", IdrpValues.NSAP))
                .intraIs(fields.get("intra-is", IdrpValues.NSAPS))
                .localSnpas(fields.get("snpas", IdrpValues.SNPAS))
                .confederations(fields.get("confederations", IdrpValues.CONFEDERATIONS))
                .multiExit(fields.get("multi-exit", Values.YES_NO))
                .routeServer(fields.get("route-server", Values.YES_NO))
                .metrics(new DomainMetrics(
                        fields.get("transit-delay", IdrpValues.TRANSIT_DELAY),
                        fields.get("residual-error", IdrpValues.RESIDUAL_ERROR),
                        fields.get("expense", IdrpValues.EXPENSE),
                        fields.get("capacity", IdrpValues.CAPACITY),
                        fields.get("priority", IdrpValues.PRIORITY)))
                .build();
    }

    @Override
    public String describe(String key, BisSettings inFile) {
        return "[bis]";
    }
}
