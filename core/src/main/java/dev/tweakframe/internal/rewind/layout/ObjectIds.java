package dev.tweakframe.internal.rewind.layout;

import org.jspecify.annotations.Nullable;

/** Translates between references and the ids that stand for them in words. */
public abstract class ObjectIds {
    /** The id of {@code null}. */
    public static final int NULL = 0;

    /** The object for each id. */
    protected @Nullable Object[] objects;

    /** Set by {@link Words#checkReference}, for {@link BatchReader}. */
    boolean referenceDiffers;

    protected ObjectIds(@Nullable Object[] objects) {
        this.objects = objects;
    }

    public final @Nullable Object objectOf(int id) {
        return objects[id];
    }

    /** Returns the id for a reference that had the given id when it was last read. Most are unchanged. */
    final int update(int previousId, @Nullable Object reference) {
        return objects[previousId] == reference ? previousId : changed(previousId, reference);
    }

    private int changed(int previousId, @Nullable Object reference) {
        referenceChanged(previousId);
        return reference == null ? NULL : idOfReplacement(previousId, reference);
    }

    protected abstract int idOf(Object object);

    /** The id of an object that a field now holds in place of another. */
    protected int idOfReplacement(int previousId, Object object) {
        return idOf(object);
    }

    /** Hears that a field or an element no longer holds the id that it held. */
    protected void referenceChanged(int previousId) {}
}
