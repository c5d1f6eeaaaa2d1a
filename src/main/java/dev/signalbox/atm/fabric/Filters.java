package dev.signalbox.atm.fabric;

import dev.signalbox.atm.model.Capability;
import dev.signalbox.atm.model.HardService;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.atm.settings.Filter;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The active rows of reroutingFilterTable. */
public final class Filters {
    /** With no match, whatever the node supports is available and nothing is asked for. */
    private static final Filter NO_MATCH = Filter.requesting(0, HardService.NONE, SoftService.NONE);

    private List<Filter> inOrder = List.of();

    /** What this node offers and wants for one call. It never wants what it does not offer. */
    public record Policy(Set<Capability> available, HardService hard, SoftService soft) {
        public boolean offers(SoftService service) {
            return isIn(available, service);
        }

        public static boolean isIn(Set<Capability> capabilities, SoftService service) {
            return switch (service) {
                case NONE -> false;
                case ASYMMETRIC -> capabilities.contains(Capability.ASYMMETRIC_SOFT);
                case SYMMETRIC -> capabilities.contains(Capability.SYMMETRIC_SOFT);
            };
        }
    }

    public void set(Collection<Filter> active) {
        inOrder = active.stream().sorted(Comparator.comparingInt(Filter::index)).toList();
    }

    /** The first filter that matches the SETUP at any of the given interfaces decides. */
    public Policy decide(Set<Capability> supported, Filter.Subject... crossings) {
        for (Filter filter : inOrder) {
            for (Filter.Subject crossing : crossings) {
                if (filter.matches(crossing)) {
                    return policy(filter, supported);
                }
            }
        }
        return policy(NO_MATCH, supported);
    }

    private static Policy policy(Filter filter, Set<Capability> supported) {
        Set<Capability> available = EnumSet.allOf(Capability.class);
        available.retainAll(supported);
        available.retainAll(filter.available());
        return new Policy(
                available,
                available.contains(Capability.HARD) ? filter.hard() : HardService.NONE,
                Policy.isIn(available, filter.soft()) ? filter.soft() : SoftService.NONE);
    }
}
