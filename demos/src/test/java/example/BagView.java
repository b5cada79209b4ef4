package example;

import java.util.AbstractList;
import java.util.RandomAccess;

/** The manual's example of a collection. */
final class BagView<T> extends AbstractList<T> implements RandomAccess {
    private final Bag<T> bag;

    BagView(Bag<T> bag) {
        this.bag = bag;
    }

    @Override
    public int size() {
        return bag.count();
    }

    @Override
    public T get(int index) {
        return bag.get(index);
    }

    @Override
    public T set(int index, T item) {
        return bag.set(index, item);
    }

    @Override
    public void add(int index, T item) {
        bag.insert(index, item);
    }

    @Override
    public T remove(int index) {
        return bag.take(index);
    }
}
