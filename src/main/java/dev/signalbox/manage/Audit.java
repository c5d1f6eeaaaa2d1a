package dev.signalbox.manage;

/** Where requests for change are recorded. */
public interface Audit {
    void accepted(Requester who, String what);

    void refused(Requester who, String what, String why);
}
