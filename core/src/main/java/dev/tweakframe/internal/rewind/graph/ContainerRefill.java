package dev.tweakframe.internal.rewind.graph;

import dev.tweakframe.internal.rewind.layout.ContainerContents;
import dev.tweakframe.internal.type.JdkTypes;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A collection or a map of the JDK, and the contents that it had at the step being restored. */
record ContainerRefill(int id, ContainerContents access, Object container, List<@Nullable Object> saved) {
    /** Puts the contents back unless they are there already, and returns what went wrong, if anything. */
    Optional<String> run() {
        try {
            if (holdsSaved() && access.findsKeys(container, saved)) {
                return Optional.empty();
            }
            access.refill(container, saved);
            if (holdsSaved()) {
                return Optional.empty();
            }
            return Optional.of(
                    access.list(container).size() == saved.size()
                            ? "has its contents back, but in another order"
                                    + (access.isHashOrdered() ? Restorer.USE_LINKED : "")
                            : "did not take all of its contents back");
        } catch (UnsupportedOperationException e) {
            return Optional.of("is a view that cannot be changed, of something that is not recorded");
        } catch (RuntimeException | StackOverflowError e) {
            return Optional.of("threw " + e.getClass().getSimpleName() + " when it was refilled");
        }
    }

    /** A view is a nested class. Restoring the container that it shows restores the view too, so views come last. */
    boolean isView() {
        return container.getClass().isMemberClass() && JdkTypes.owns(container.getClass());
    }

    boolean callsProgram() {
        return !JdkTypes.owns(container.getClass());
    }

    private boolean holdsSaved() {
        List<@Nullable Object> now = access.list(container);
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
