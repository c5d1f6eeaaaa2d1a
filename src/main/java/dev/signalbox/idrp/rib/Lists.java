package dev.signalbox.idrp.rib;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;

/** Changes to the short immutable lists that the RIBs hold by the hundred thousand. */
final class Lists {
    private Lists() {}

    static <T> List<T> with(List<T> list, T added) {
        if (list.isEmpty()) {
            return List.of(added);
        }
        List<T> longer = new ArrayList<>(list);
        longer.add(added);
        return List.copyOf(longer);
    }

    static <T> List<T> without(List<T> list, T removed) {
        if (list.size() == 1) {
            return list.contains(removed) ? List.of() : list;
        }
        List<T> shorter = new ArrayList<>(list);
        shorter.remove(removed);
        return List.copyOf(shorter);
    }

    static <T> T takeFirst(Collection<T> items) {
        Iterator<T> iterator = items.iterator();
        T first = iterator.next();
        iterator.remove();
        return first;
    }
}
