package dev.signalbox.cli.operate;

import dev.signalbox.config.ini.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The config file's short words for one of ATM-REROUTING-MIB's sets of labels. */
record FilterWords(Map<String, String> labelByWord) {
    static final FilterWords HARD = new FilterWords(Map.of(
            "none", "none",
            "intra-domain", "dbrIntraDomainHardRerouting",
            "inter-domain", "dbrInterDomainHardRerouting"));
    static final FilterWords SOFT = new FilterWords(Map.of(
            "none", "none",
            "asymmetric", "dbrIntraDomainAsymmetricSoftRerouting",
            "symmetric", "dbrIntraDomainSymmetricSoftRerouting"));
    static final FilterWords DIRECTIONS = new FilterWords(Map.of("in", "in", "out", "out", "both", "both"));
    static final FilterWords KINDS = new FilterWords(Map.of(
            "svc", "svcAndSpvcNotInitiator",
            "svp", "svpAndSpvpNotInitiator",
            "soft-pvc", "spvcInitiator",
            "soft-pvp", "spvpInitiator",
            "other", "other"));
    static final FilterWords CATEGORIES = new FilterWords(Map.of(
            "cbr", "cbr", "rt-vbr", "rtVbr", "nrt-vbr", "nrtVbr", "abr", "abr", "ubr", "ubr", "gfr", "gfr", "other",
            "other"));
    static final FilterWords SERVICES = new FilterWords(Map.of(
            "hard", "dbrHardRerouting",
            "asymmetric", "dbrAsymmetricSoftRerouting",
            "symmetric", "dbrSymmetricSoftRerouting"));

    /** @throws IllegalArgumentException listing the words */
    String label(String word) {
        List<Map.Entry<String, String>> choices = labelByWord.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .toList();
        return Values.choice(choices, Map.Entry::getKey).parse(word).getValue();
    }

    /** The word for a label, or the words for a list of labels. A full list is the one word "all". */
    @Nullable
    Object translate(@Nullable Object labels) {
        if (labels instanceof List<?> each) {
            return each.size() == labelByWord.size()
                    ? List.of("all")
                    : each.stream().map(this::word).toList();
        }
        return labels == null ? null : word(labels);
    }

    private String word(Object label) {
        return labelByWord.entrySet().stream()
                .filter(entry -> entry.getValue().equals(label))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(label.toString());
    }
}
