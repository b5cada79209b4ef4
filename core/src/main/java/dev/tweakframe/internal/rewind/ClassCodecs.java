package dev.tweakframe.internal.rewind;

import java.util.List;

/**
 * How the objects of one class are recorded.
 *
 * @param codecs one for each part of the object, such as its own fields and the list that it extends
 * @param gaps why some of its state, or all, cannot be captured
 */
record ClassCodecs(List<Codec> codecs, List<String> gaps) {
    /** For objects that cannot change or are left out: holding the reference is all there is to do. */
    static final ClassCodecs VALUE = new ClassCodecs(List.of(), List.of());

    static ClassCodecs of(Codec codec) {
        return new ClassCodecs(List.of(codec), List.of());
    }

    static ClassCodecs opaque(String gap) {
        return new ClassCodecs(List.of(), List.of(gap));
    }

    boolean isValue() {
        return codecs.isEmpty() && gaps.isEmpty();
    }
}
