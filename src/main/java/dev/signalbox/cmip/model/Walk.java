package dev.signalbox.cmip.model;

import dev.signalbox.cmip.protocol.Scope;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * Goes through a scope one object at a time, each before its subordinates. It holds a position at each level and no
 * list, so it costs the same for ten objects as for a million, and may be paused for as long as a manager likes.
 */
public final class Walk {
    private final ManagedObject<?> base;
    private final Scope scope;
    private final Criterion criterion;
    private final Deque<Position> positions = new ArrayDeque<>();

    private record Position(int level, Iterator<ManagedObject<?>> objects) {}

    Walk(ManagedObject<?> base, Scope scope, Criterion criterion) {
        this.base = base;
        this.scope = scope;
        this.criterion = criterion;
        positions.push(new Position(0, List.<ManagedObject<?>>of(base).iterator()));
    }

    public ManagedObject<?> base() {
        return base;
    }

    public boolean isDone() {
        while (!positions.isEmpty() && !positions.element().objects().hasNext()) {
            positions.pop();
        }
        return positions.isEmpty();
    }

    /** Visits one more object, and gives it if it is selected. Call it only while not {@link #isDone}. */
    public Optional<ManagedObject<?>> visit() {
        int level = positions.element().level();
        ManagedObject<?> object = positions.element().objects().next();
        if (level < scope.last()) {
            List<Iterator<ManagedObject<?>>> children = object.children();
            for (int i = children.size() - 1; i >= 0; i--) {
                positions.push(new Position(level + 1, children.get(i)));
            }
        }
        return level >= scope.first() && criterion.passes(object) ? Optional.of(object) : Optional.empty();
    }
}
