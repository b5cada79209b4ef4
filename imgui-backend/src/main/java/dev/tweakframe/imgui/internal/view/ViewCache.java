package dev.tweakframe.imgui.internal.view;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/** One view for each model in a list that is replaced whenever it changes. */
final class ViewCache<M, V> {
    private final Function<M, V> create;
    private List<M> models = List.of();
    private List<M> retained = List.of();
    private List<V> views = List.of();

    ViewCache(Function<M, V> create) {
        this.create = create;
    }

    /** Drops the views of models that are gone, and makes no new ones, which only a frame may do. */
    @SuppressWarnings("ReferenceEquality")
    void retain(List<M> now) {
        if (now != retained) {
            retained = now;
            of(models.stream().filter(now::contains).toList());
        }
    }

    @SuppressWarnings("ReferenceEquality")
    List<V> of(List<M> now) {
        if (now != models) {
            IdentityHashMap<M, V> known = new IdentityHashMap<>();
            for (int i = 0; i < models.size(); i++) {
                known.put(models.get(i), views.get(i));
            }
            views = now.stream()
                    .map(model -> known.computeIfAbsent(model, create))
                    .toList();
            models = now;
        }
        return views;
    }
}
