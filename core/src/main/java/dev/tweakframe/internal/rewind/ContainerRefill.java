package dev.tweakframe.internal.rewind;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A container and the contents that it had at the step being restored. */
record ContainerRefill(ContainerCodec codec, Object container, List<@Nullable Object> saved) {
    static final String LINKED = "; a linked set or map keeps its order";

    /** Puts the contents back unless they are there already, and returns what went wrong, if anything. */
    Optional<String> run() {
        try {
            if (holdsSaved() && codec.finds(container, saved)) {
                return Optional.empty();
            }
            codec.refill(container, saved);
            if (holdsSaved()) {
                return Optional.empty();
            }
            return Optional.of(
                    codec.contents(container).size() == saved.size()
                            ? "has its contents back, but in another order"
                                    + (HashTableGrowth.isHashed(container) ? LINKED : "")
                            : "did not take all of its contents back");
        } catch (UnsupportedOperationException e) {
            return Optional.of("is a view that cannot be changed, of something that is not recorded");
        } catch (RuntimeException | StackOverflowError e) {
            return Optional.of("threw " + e.getClass().getSimpleName() + " when it was refilled");
        }
    }

    /** A view is a nested class. Restoring what it shows restores the view too, and so comes first. */
    boolean isView() {
        return container.getClass().isMemberClass() && JdkCodecs.owns(container.getClass());
    }

    boolean callsProgram() {
        return !JdkCodecs.owns(container.getClass());
    }

    private boolean holdsSaved() {
        List<@Nullable Object> now = codec.contents(container);
        if (now.size() != saved.size()) {
            return false;
        }
        for (int i = 0; i < now.size(); i++) {
            if (now.get(i) != saved.get(i)) {
                return false;
            }
        }
        return true;
    }
}
