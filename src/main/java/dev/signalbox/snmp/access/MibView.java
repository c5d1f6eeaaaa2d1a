package dev.signalbox.snmp.access;

import dev.signalbox.config.snmp.ViewConfig;
import dev.signalbox.snmp.smi.Oid;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A set of OIDs, as families of subtrees that are included or excluded (RFC 3415 2.4). */
public final class MibView {
    public static final MibView ALL = new MibView(ViewConfig.ALL.families());
    public static final MibView NOTHING = new MibView(List.of());

    /** Every OID from some start up to, but not including, {@code end} is alike in the view, or alike outside it. */
    public record Span(boolean included, @Nullable Oid end) {
        public boolean reaches(Oid oid) {
            return end == null || oid.compareTo(end) < 0;
        }
    }

    private static final int MAX_SUB_ID = 0xffffffff;

    /** The first that matches decides: the longest, and among equals the greatest. */
    private final Family[] families;

    public MibView(List<ViewConfig.Family> unordered) {
        families = unordered.stream()
                .map(Family::new)
                .sorted(Comparator.comparingInt((Family family) -> family.subtree.length)
                        .thenComparing(family -> family.subtree, Arrays::compareUnsigned)
                        .reversed())
                .toArray(Family[]::new);
    }

    public boolean contains(Oid oid) {
        Family family = deciding(oid);
        return family != null && family.included;
    }

    /** Whether a family excludes the OID, as against none including it. */
    public boolean excludes(Oid oid) {
        Family family = deciding(oid);
        return family != null && !family.included;
    }

    /** Whether nothing at or under this OID is in the view. */
    public boolean hides(Oid subtree) {
        if (contains(subtree)) {
            return false;
        }
        Oid end = spanFrom(subtree).end();
        return end == null || !end.startsWith(subtree);
    }

    private @Nullable Family deciding(Oid oid) {
        for (Family family : families) {
            if (family.matched(oid) == family.subtree.length) {
                return family;
            }
        }
        return null;
    }

    /** The span that starts at {@code oid}. It lets a walk leap over a hidden table without reading a row of it. */
    public Span spanFrom(Oid oid) {
        int[] end = null;
        for (Family family : families) {
            int[] change = family.nextChange(oid);
            if (change != null && (end == null || Arrays.compareUnsigned(change, end) < 0)) {
                end = change;
            }
        }
        return new Span(contains(oid), end == null ? null : Oid.of(end));
    }

    private static final class Family {
        private final int[] subtree;
        private final boolean[] wild;
        private final boolean included;

        Family(ViewConfig.Family config) {
            subtree = config.subtree().stream().mapToInt(Long::intValue).toArray();
            wild = new boolean[subtree.length];
            config.wildcards().forEach(position -> wild[position] = true);
            included = config.included();
        }

        /** How many leading sub-identifiers agree. */
        int matched(Oid oid) {
            int limit = Math.min(oid.length(), subtree.length);
            int i = 0;
            while (i < limit && (wild[i] || (int) oid.get(i) == subtree[i])) {
                i++;
            }
            return i;
        }

        /** An OID after {@code from}, and no later than the first at which this family starts or stops matching. */
        int @Nullable [] nextChange(Oid from) {
            int[] oid = from.toArray();
            int agreed = matched(from);
            if (agreed == subtree.length) {
                for (int i = agreed - 1; i >= 0; i--) {
                    if (oid[i] != MAX_SUB_ID) {
                        int[] end = Arrays.copyOf(oid, i + 1);
                        end[i]++;
                        return end;
                    }
                }
                return null;
            }
            int[] next = subtree.clone();
            if (agreed == oid.length || Integer.compareUnsigned(oid[agreed], subtree[agreed]) < 0) {
                System.arraycopy(oid, 0, next, 0, agreed);
                return next;
            }
            for (int i = agreed - 1; i >= 0; i--) {
                if (wild[i] && oid[i] != MAX_SUB_ID) {
                    System.arraycopy(oid, 0, next, 0, i + 1);
                    next[i]++;
                    return next;
                }
            }
            return null;
        }
    }
}
