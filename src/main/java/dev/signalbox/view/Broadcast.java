package dev.signalbox.view;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/**
 * Hands each event to every subscriber, on the publisher's thread. A subscriber must not block: it puts the event on
 * a bounded queue of its own, and counts what does not fit.
 */
public final class Broadcast<E> implements Consumer<E> {
    private final List<Consumer<? super E>> subscribers = new CopyOnWriteArrayList<>();

    public void subscribe(Consumer<? super E> subscriber) {
        subscribers.add(subscriber);
    }

    public void unsubscribe(Consumer<? super E> subscriber) {
        subscribers.remove(subscriber);
    }

    @Override
    public void accept(E event) {
        for (Consumer<? super E> subscriber : subscribers) {
            subscriber.accept(event);
        }
    }
}
