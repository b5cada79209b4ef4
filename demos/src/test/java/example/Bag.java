package example;

import java.util.ArrayList;
import java.util.List;

/** A game's own collection, which is no JDK one. */
final class Bag<T> {
    private final List<T> items = new ArrayList<>();

    int count() {
        return items.size();
    }

    T get(int index) {
        return items.get(index);
    }

    T set(int index, T item) {
        return items.set(index, item);
    }

    void insert(int index, T item) {
        items.add(index, item);
    }

    T take(int index) {
        return items.remove(index);
    }
}
