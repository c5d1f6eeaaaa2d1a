package dev.signalbox.config.snmp;

import dev.signalbox.config.ini.Required;
import dev.signalbox.config.ini.Section;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.wire.Octets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A [view NAME] section: the part of the tree that someone may see. */
public record ViewConfig(String name, List<Family> families) {
    /** The view of whoever is given none. */
    public static final ViewConfig ALL = new ViewConfig("all", List.of(new Family(List.of(1L), Set.of(), true)));

    private static final int MAX_FAMILIES = 256;
    private static final int MAX_SUB_IDS = 80;
    private static final Pattern SUBTREE = Pattern.compile("\\.?(?:\\d++|\\*)(?:\\.(?:\\d++|\\*))*+");

    /** @param wildcards the positions, from 0, at which any sub-identifier matches; the subtree holds 0 there */
    public record Family(List<Long> subtree, Set<Integer> wildcards, boolean included) {
        /** From a subtree and a mask in the form of RFC 3415, where a clear bit is a wildcard. */
        public static Family masked(List<Long> subtree, Octets mask, boolean included) {
            Set<Integer> wildcards = IntStream.range(0, Math.min(subtree.size(), mask.length() * Byte.SIZE))
                    .filter(bit -> (mask.get(bit / Byte.SIZE) & (0x80 >> (bit % Byte.SIZE))) == 0)
                    .boxed()
                    .collect(Collectors.toUnmodifiableSet());
            return new Family(subtree, wildcards, included);
        }

        public Octets mask() {
            int[] mask = new int[wildcards.isEmpty() ? 0 : Collections.max(wildcards) / Byte.SIZE + 1];
            Arrays.fill(mask, 0xff);
            wildcards.forEach(bit -> mask[bit / Byte.SIZE] &= ~(0x80 >> (bit % Byte.SIZE)));
            return Octets.of(mask);
        }

        @Override
        public String toString() {
            return IntStream.range(0, subtree.size())
                    .mapToObj(i -> wildcards.contains(i) ? "*" : subtree.get(i).toString())
                    .collect(Collectors.joining("."));
        }
    }

    static Optional<ViewConfig> read(Section section) {
        Required<String> name = section.name(
                SnmpConfig.SHORT_NAME.where(text -> !text.equalsIgnoreCase(ALL.name), "the view \"all\" is built in"));
        List<Family> families = new ArrayList<>(section.optional("include", families(true), ALL.families));
        families.addAll(section.optional("exclude", families(false), List.of()));
        Set<List<Long>> seen = new HashSet<>();
        families.stream()
                .filter(family -> !seen.add(family.subtree))
                .forEach(family -> section.fault("the subtree " + family + " is listed twice"));
        return section.build(() -> new ViewConfig(name.get(), List.copyOf(families)));
    }

    private static ValueType<List<Family>> families(boolean included) {
        return Values.list(new ValueType<>(text -> family(text, included), Family::toString))
                .where(all -> all.size() <= MAX_FAMILIES, "expected at most " + MAX_FAMILIES + " subtrees");
    }

    private static Family family(String text, boolean included) {
        String[] parts = text.replaceFirst("^\\.", "").split("\\.", -1);
        if (parts.length > MAX_SUB_IDS || !SUBTREE.matcher(text).matches()) {
            throw new IllegalArgumentException("expected a numeric OID of up to " + MAX_SUB_IDS
                    + " parts, with * for any number; snmptranslate -On gives the OID of a name");
        }
        List<Long> subtree = new ArrayList<>();
        Set<Integer> wildcards = new HashSet<>();
        for (String part : parts) {
            if (part.equals("*")) {
                wildcards.add(subtree.size());
            }
            subtree.add(part.equals("*") ? 0L : Values.number(0, 0xffff_ffffL).parse(part));
        }
        return new Family(List.copyOf(subtree), Set.copyOf(wildcards), included);
    }
}
