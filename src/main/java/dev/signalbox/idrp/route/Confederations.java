package dev.signalbox.idrp.route;

import dev.signalbox.clnp.Nsap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The confederations a domain belongs to.
 *
 * @param chains each lists confederations that nest, outermost first; two that no chain orders merely overlap
 */
public record Confederations(List<List<Nsap>> chains) {
    public static final int MAX_CONFEDERATIONS = 32;
    public static final Confederations NONE = new Confederations(List.of());

    public Confederations {
        chains = chains.stream().map(List::copyOf).toList();
        if (members(chains).size() > MAX_CONFEDERATIONS) {
            throw new IllegalArgumentException("a domain can be in " + MAX_CONFEDERATIONS + " confederations at most");
        }
        for (Nsap each : members(chains)) {
            if (enclosing(chains, each).contains(each)) {
                throw new IllegalArgumentException("confederation " + each + " is nested in itself");
            }
        }
    }

    public boolean contains(Nsap rdi) {
        for (List<Nsap> chain : chains) {
            if (chain.contains(rdi)) {
                return true;
            }
        }
        return false;
    }

    public boolean isNested(Nsap inner, Nsap outer) {
        return enclosing(chains, inner).contains(outer);
    }

    /** In the order of an ENTRY_SEQ: outer before nested, and otherwise by ascending RDI (7.12.3.1). */
    public List<Nsap> outerFirst() {
        List<Nsap> waiting = new ArrayList<>(members(chains));
        waiting.sort(Comparator.comparing(Nsap::octets));
        List<Nsap> ordered = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Nsap next = waiting.stream()
                    .filter(each -> ordered.containsAll(enclosing(chains, each)))
                    .findFirst()
                    .orElseThrow();
            waiting.remove(next);
            ordered.add(next);
        }
        return List.copyOf(ordered);
    }

    private static Set<Nsap> members(List<List<Nsap>> chains) {
        return chains.stream().flatMap(List::stream).collect(Collectors.toSet());
    }

    private static Set<Nsap> enclosing(List<List<Nsap>> chains, Nsap inner) {
        Set<Nsap> found = new HashSet<>();
        Deque<Nsap> unvisited = new ArrayDeque<>(List.of(inner));
        while (!unvisited.isEmpty()) {
            Nsap current = unvisited.pop();
            for (List<Nsap> chain : chains) {
                chain.subList(0, Math.max(0, chain.lastIndexOf(current))).stream()
                        .filter(found::add)
                        .forEach(unvisited::push);
            }
        }
        return found;
    }
}
