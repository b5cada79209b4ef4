package dev.tweakframe.internal.scene.coordinates;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.tree.PathResolver;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.tree.RowPaths;
import org.jspecify.annotations.Nullable;

/**
 * A row that the user has chosen, which can be found again by its path. A dialog makes its rows anew when an object
 * above them changes its class, as when a game goes to its menu screen and back. For the frame's thread.
 */
public final class FollowedRow {
    private final RowNode root;
    private final String path;
    private RowNode row;

    /** How far the last search got. Another can only end differently once that row has another generation. */
    private RowNode reached;

    private int generation;

    public FollowedRow(RowNode row) {
        root = DialogModel.of(row).root();
        path = RowPaths.below(root, row);
        this.row = row;
        reached = row;
        generation = row.generation();
    }

    public RowNode row() {
        return row;
    }

    /** The object that is at the path now, if any. */
    public @Nullable Object object() {
        Object object = RowObjects.objectOf(row.refreshFromRoot());
        return object == null && findAgain() ? RowObjects.objectOf(row) : object;
    }

    /** Call it when the row has no value. Tells whether a new row was found. It allocates only after a change. */
    public boolean findAgain() {
        if (reached.refreshFromRoot().generation() == generation) {
            return false;
        }
        PathResolver resolver = new PathResolver(root);
        RowNode found = resolver.find(path);
        reached = resolver.reached();
        generation = reached.generation();
        row = found != null ? found : row;
        return found != null;
    }
}
