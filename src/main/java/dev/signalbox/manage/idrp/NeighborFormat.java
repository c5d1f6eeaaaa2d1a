package dev.signalbox.manage.idrp;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.config.idrp.IdrpValues;
import dev.signalbox.config.idrp.Neighbor;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.manage.Fields;
import dev.signalbox.manage.RowFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stores what managers may set of a neighbour. Filters and passwords stay the file's, so no secret is stored. */
final class NeighborFormat implements RowFormat<Nsap, Neighbor> {
    @Override
    public String kind() {
        return "neighbor";
    }

    @Override
    public ValueType<Nsap> key() {
        return IdrpValues.NSAP;
    }

    @Override
    public Fields toFields(Neighbor neighbor) {
        NeighborSettings settings = neighbor.settings();
        return new Fields()
                .put("name", Values.TEXT, neighbor.name())
                .put("rdi", IdrpValues.NSAP, neighbor.rdi())
                .put("address", IdrpValues.ADDRESS, neighbor.address())
                .put("mode", IdrpValues.MODE, settings.passive())
                .put("start", IdrpValues.START, neighbor.started())
                .put("atsc-class", IdrpValues.ATSC_CLASS, Optional.ofNullable(settings.atscClass()))
                .put("atsc-only", Values.YES_NO, settings.atscOnly())
                .put("preference", IdrpValues.PREFERENCE, settings.imports().preference())
                .put("max-routes", IdrpValues.MAX_ROUTES, settings.imports().maxRoutes())
                .put("in-service", Values.YES_NO, neighbor.inService());
    }

    @Override
    public Neighbor fromFields(Nsap net, Fields fields, @Nullable Neighbor inFile) {
        Neighbor base = inFile == null ? Neighbor.blank(net) : inFile;
        return fields.optional("rdi", IdrpValues.NSAP)
                .map(base::withRdi)
                .orElse(base)
                .withName(fields.get("name", Values.TEXT))
                .withAddress(fields.optional("address", IdrpValues.ADDRESS).orElse(null))
                .withStarted(fields.get("start", IdrpValues.START))
                .withLimits(
                        fields.optional("preference", IdrpValues.PREFERENCE).orElse(null),
                        fields.get("max-routes", IdrpValues.MAX_ROUTES))
                .with(settings -> settings.passive(fields.get("mode", IdrpValues.MODE))
                        .atscClass(
                                fields.get("atsc-class", IdrpValues.ATSC_CLASS).orElse(null))
                        .atscOnly(fields.get("atsc-only", Values.YES_NO)))
                .withInService(fields.get("in-service", Values.YES_NO));
    }

    @Override
    public String describe(Nsap net, Neighbor inFile) {
        return "[neighbor " + inFile.name() + "]";
    }
}
