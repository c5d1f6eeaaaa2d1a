package dev.signalbox.config;

import java.util.Set;

/** The secrets that the lab and the samples publish. Anyone may know them, so they are refused off loopback. */
public final class LabCredentials {
    public static final String COMPLAINT =
            "this is a published lab credential, so it is allowed only when listening on loopback; choose your own";

    private static final Set<String> PUBLISHED = Set.of(
            "public",
            "private",
            "signalbox-lab",
            "signalbox-lab-read",
            "signalbox-lab-auth",
            "signalbox-lab-privacy",
            "change me",
            "change this one",
            "and this one too");

    private LabCredentials() {}

    public static boolean includes(String secret) {
        return PUBLISHED.contains(secret);
    }
}
