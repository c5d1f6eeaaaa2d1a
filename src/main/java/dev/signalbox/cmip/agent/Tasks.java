package dev.signalbox.cmip.agent;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.model.Walk;
import dev.signalbox.cmip.protocol.CmipError;
import dev.signalbox.cmip.protocol.CmipException;
import dev.signalbox.cmip.protocol.Filter;
import dev.signalbox.cmip.protocol.FunctionalUnit;
import dev.signalbox.cmip.protocol.Request;
import dev.signalbox.cmip.protocol.Selection;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Turns a request into the steps that perform it, once it has passed the checks that concern it as a whole. */
final class Tasks {
    /** In a get's list, a set's modifications or a create's values. No class has a tenth as many attributes. */
    static final int MAX_LISTED = 512;

    private Tasks() {}

    static Exchange.Step of(Request request, Exchange exchange, Set<FunctionalUnit> units) throws CmipException {
        if (request instanceof Request.Get get) {
            return get(get, exchange, select(get.selection(), exchange, units));
        }
        if (request instanceof Request.Create create) {
            return () -> exchange.await(new Creation(create, exchange)::make);
        }
        Selection selection;
        Change change;
        if (request instanceof Request.Modify modify) {
            requireFew(modify.modifications());
            selection = modify.selection();
            change = new SetChange(modify.modifications(), exchange.tree());
        } else if (request instanceof Request.Action action) {
            selection = action.selection();
            change = new ActionChange(action);
        } else {
            selection = ((Request.Delete) request).selection();
            change = new DeleteChange();
        }
        return new ChangeTask(change, selection, select(selection, exchange, units), exchange).start();
    }

    private static Exchange.Step get(Request.Get get, Exchange exchange, Walk walk) throws CmipException {
        requireFew(Objects.requireNonNullElse(get.attributes(), List.of()));
        if (!get.selection().isScoped()) {
            return () ->
                    walk.visit().ifPresentOrElse(only -> exchange.finish(only.get(get.attributes())), exchange::finish);
        }
        if (get.selection().atomic()) {
            // Objects are read one by one while the router runs, so there is no one moment to offer.
            throw new CmipException(CmipError.SYNC_NOT_SUPPORTED, Ber.enumerated(1));
        }
        return () -> {
            if (walk.isDone()) {
                exchange.finish();
            } else {
                walk.visit().ifPresent(object -> exchange.link(object.get(get.attributes())));
            }
        };
    }

    private static Walk select(Selection selection, Exchange exchange, Set<FunctionalUnit> units) throws CmipException {
        if (selection.isScoped() && !units.contains(FunctionalUnit.MULTIPLE_OBJECT_SELECTION)) {
            throw tooComplex(Ber.of(0xA0, selection.scope().encode()));
        }
        if (!selection.filter().equals(Filter.ALL) && !units.contains(FunctionalUnit.FILTER)) {
            throw tooComplex(Ber.of(0xA1, selection.filter().encode()));
        }
        return exchange.tree().select(selection);
    }

    private static void requireFew(List<?> listed) throws CmipException {
        if (listed.size() > MAX_LISTED) {
            throw new CmipException(CmipError.COMPLEXITY_LIMITATION, null);
        }
    }

    static CmipException tooComplex(Ber part) {
        return new CmipException(CmipError.COMPLEXITY_LIMITATION, Ber.of(Ber.SET, part));
    }
}
