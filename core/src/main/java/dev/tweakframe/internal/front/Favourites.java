package dev.tweakframe.internal.front;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.tree.Gallery;
import dev.tweakframe.internal.tree.Node;
import dev.tweakframe.internal.tree.Paths;
import java.util.function.Predicate;

/** The rows that the user has pinned, from any dialogs. On the frame's thread. */
public final class Favourites {
    private final Node root = Gallery.standalone();
    private final Gallery gallery = (Gallery) root.control();
    private final Dialogs dialogs;

    Favourites(Dialogs dialogs) {
        this.dialogs = dialogs;
        dialogs.keepWhile(dialog -> gallery.contains(row -> DialogModel.of(row).family() == dialog));
    }

    public Node root() {
        return root;
    }

    public int count() {
        return gallery.count();
    }

    public boolean has(Node row) {
        return gallery.contains(sameField(row));
    }

    public void toggle(Node row) {
        if (has(row)) {
            gallery.removeIf(sameField(row));
            dialogs.releaseUnwanted();
        } else {
            gallery.add(row, Paths.caption(row));
        }
    }

    public void clear() {
        gallery.removeIf(row -> true);
    }

    void release(DialogModel family) {
        gallery.removeIf(row -> DialogModel.of(row).family() == family);
    }

    private static Predicate<Node> sameField(Node row) {
        return other -> DialogModel.of(other).family() == DialogModel.of(row).family()
                && other.path().equals(row.path());
    }
}
