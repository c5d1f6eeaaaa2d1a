package dev.signalbox.manage.wording;

/** An event as one sentence, with no full stop. It leaves out the node that it happened on. */
public record Statement(Tone tone, String text) {
    public enum Tone {
        GOOD,
        NEUTRAL,
        BAD
    }

    static Statement good(String text) {
        return new Statement(Tone.GOOD, text);
    }

    static Statement neutral(String text) {
        return new Statement(Tone.NEUTRAL, text);
    }

    static Statement bad(String text) {
        return new Statement(Tone.BAD, text);
    }
}
