package dev.signalbox.web.listing;

/** A row of a listing. */
public interface Line {
    /** Offers the search each word and address that the page shows of this row. */
    void offer(Search search);
}
