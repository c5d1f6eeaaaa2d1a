package dev.signalbox.manage.idrp;

import dev.signalbox.clnp.Prefix;
import dev.signalbox.config.idrp.IdrpValues;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.manage.Fields;
import dev.signalbox.manage.RowFormat;
import org.jspecify.annotations.Nullable;

/** Stores a prefix that the router originates, and whether it is in service. */
final class InternalSystemFormat implements RowFormat<Prefix, Boolean> {
    @Override
    public String kind() {
        return "internal-system";
    }

    @Override
    public ValueType<Prefix> key() {
        return IdrpValues.PREFIX;
    }

    @Override
    public Fields toFields(Boolean inService) {
        return new Fields().put("in-service", Values.YES_NO, inService);
    }

    @Override
    public Boolean fromFields(Prefix prefix, Fields fields, @Nullable Boolean inFile) {
        return fields.get("in-service", Values.YES_NO);
    }

    @Override
    public String describe(Prefix prefix, Boolean inFile) {
        return "[bis] internal-systems " + prefix;
    }
}
