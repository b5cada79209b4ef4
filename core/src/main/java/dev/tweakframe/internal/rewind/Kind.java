package dev.tweakframe.internal.rewind;

import java.util.List;

/**
 * How the objects of one class are recorded.
 *
 * @param codecs one for each part of the object, such as its own fields and the list that it extends
 * @param gaps why some of its state, or all, cannot be captured
 */
record Kind(List<Codec> codecs, List<String> gaps) {
    /** For objects that cannot change or are left out: holding the reference is all there is to do. */
    static final Kind VALUE = new Kind(List.of(), List.of());

    static Kind of(Codec codec) {
        return new Kind(List.of(codec), List.of());
    }

    static Kind opaque(String gap) {
        return new Kind(List.of(), List.of(gap));
    }

    boolean isValue() {
        return codecs.isEmpty() && gaps.isEmpty();
    }
}
