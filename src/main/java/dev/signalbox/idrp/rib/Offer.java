package dev.signalbox.idrp.rib;

import dev.signalbox.idrp.route.PathAttributes;
import java.util.List;
import java.util.Objects;

/**
 * What one neighbour should hear about one destination.
 *
 * @param basis the routes it was made from
 */
record Offer(PathAttributes attributes, int preference, List<Route> basis) {
    boolean saysTheSameAs(Offer other) {
        return preference == other.preference && attributes.equals(other.attributes);
    }

    boolean isOfThisDomain() {
        return basis.get(0).isOfThisDomain();
    }

    /** Whether a neighbour that still believed {@code older} would come to no harm. Only such news may wait. */
    boolean isGoodNewsAfter(Offer older) {
        PathAttributes old = older.attributes;
        // With the same basis, it is our own settings or links that have changed.
        if (basis.equals(older.basis)
                || !attributes.security().covers(old.security())
                || attributes.priority() > old.priority()
                || !Objects.equals(attributes.distribution(), old.distribution())) {
            return false;
        }
        boolean noWorse = attributes.hopCount() <= old.hopCount()
                && attributes.capacity() <= old.capacity()
                && attributes.metric() <= old.metric();
        return older.basis.stream()
                .allMatch(route ->
                        route.isFeasible() || (noWorse && basis.stream().anyMatch(route::sameSourceAs)));
    }
}
