package dev.tweakframe.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.Dialog;
import dev.tweakframe.internal.box.MessageBox;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.PendingEdits;
import dev.tweakframe.internal.handle.Handles;
import dev.tweakframe.internal.inspect.CollectionChanges;
import dev.tweakframe.internal.search.Query;
import dev.tweakframe.internal.search.RowSearch;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.PathResolver;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.ValueControl;
import dev.tweakframe.internal.value.VectorControl;
import dev.tweakframe.internal.workspace.RowAction;
import dev.tweakframe.internal.workspace.Workspace;
import dev.tweakframe.preset.LoadReport;
import dev.tweakframe.spec.Spec;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** For tests of the model with no window. It edits rows by their paths, through the same calls that the views make. */
abstract class ModelTestBase {
    Workspace workspace = new Workspace();
    Path file;

    @BeforeEach
    final void nameFile(@TempDir Path folder) {
        file = folder.resolve("tweaks.json");
    }

    @AfterEach
    final void closeWorkspace() {
        workspace.close();
    }

    /** Saves the tweaks, and goes on with a new workspace as the next run of the program would. */
    final String restart() {
        String preset = saved();
        workspace.close();
        workspace = new Workspace();
        return preset;
    }

    final Dialog inspect(String key, Object target) {
        return open(key, Spec.inspect(target));
    }

    final Dialog open(String key, Spec spec) {
        return workspace.dialogs().open(key, Handles.open(spec));
    }

    final void closeByUser(String key) {
        workspace.dialogs().find(key).closeByUser();
        frames(1);
    }

    final void frames(int count) {
        for (int i = 0; i < count; i++) {
            workspace.act();
        }
    }

    /** The row at a path in the first open dialog that has one. */
    final RowNode row(String path) {
        return workspace.dialogs().all().stream()
                .map(dialog -> new PathResolver(dialog.root()).find(path))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No dialog has a row " + path));
    }

    final List<String> labels(String path) {
        List<String> labels = new ArrayList<>();
        row(path).branch().scan().forEachRemaining(child -> labels.add(child.label()));
        return labels;
    }

    final String shown(String path) {
        ValueControl control = (ValueControl) row(path).control();
        return control.format(control.read());
    }

    /** Returns why the text was refused, or null. */
    final String type(String path, String text) {
        RowNode row = row(path);
        return propose(EditTarget.of(row), () -> ((ValueControl) row.control()).parse(text));
    }

    final String typePart(String path, int part, String text) {
        RowNode row = row(path);
        VectorControl vector = (VectorControl) row.control();
        return propose(
                EditTarget.of(row),
                () -> vector.editOfShown(part, (Number) vector.shown().get(part).parse(text)));
    }

    /** Gives a row each of the values as one gesture. Returns why the last was refused, or null. */
    final String drag(String path, Object... values) {
        EditTarget target = EditTarget.of(row(path));
        String problem = null;
        for (Object value : values) {
            problem = propose(target, () -> value);
        }
        return problem;
    }

    private String propose(EditTarget target, Supplier<Object> value) {
        PendingEdits edits = DialogModel.of(target.row()).pendingEdits();
        edits.propose(target, "", value);
        frames(1);
        return edits.problem(target.row());
    }

    final void add(String path, String key) {
        RowNode row = row(path);
        assertThat(propose(EditTarget.of(row), () -> CollectionChanges.add(row, key)))
                .isNull();
    }

    final List<String> menu(String path) {
        return RowAction.structureChanges(row(path)).stream()
                .map(RowAction::label)
                .toList();
    }

    final void choose(String path, String item) {
        run(RowAction.structureChanges(row(path)), item);
    }

    final void chooseInChanges(String name, String item) {
        run(
                workspace.changes().items().stream()
                        .filter(each -> each.name().equals(name))
                        .findFirst()
                        .orElseThrow()
                        .actions(),
                item);
    }

    private void run(List<RowAction> actions, String label) {
        assertThat(actions).extracting(RowAction::label).contains(label);
        actions.stream()
                .filter(action -> action.label().equals(label))
                .forEach(action -> action.action().run());
        frames(1);
    }

    /** Each line of the Changes window, as its name and what it belongs to. */
    final List<String> changes() {
        return workspace.changes().items().stream()
                .map(item -> item.name() + ": " + item.status())
                .toList();
    }

    final void undo() {
        workspace.history().undo();
        frames(1);
    }

    final void redo() {
        workspace.history().redo();
        frames(1);
    }

    final LoadReport load(String values) throws IOException {
        return workspace.presets().load(Files.writeString(file, "{\"format\": 1, \"values\": {" + values + "}}"));
    }

    final String saved() {
        workspace.presets().save(file);
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    final List<String> takeNotices() {
        List<String> notices = workspace.boxes().notices();
        workspace.boxes().clearNotices();
        return notices;
    }

    final List<String> boxTexts() {
        return workspace.boxes().boxes().stream().map(MessageBox::text).toList();
    }

    final List<String> search(String text) {
        List<String> found = new ArrayList<>();
        new RowSearch(
                        new Query(text),
                        workspace.dialogs().all(),
                        (row, caption, score) -> score > Query.LITERAL || found.add(row.path()))
                .run(Long.MAX_VALUE);
        return found;
    }

    static void assertCollected(WeakReference<?> reference) {
        for (int i = 0; i < 20 && !reference.refersTo(null); i++) {
            System.gc();
        }
        assertThat(reference.refersTo(null)).as("collected").isTrue();
    }
}
