package dev.tweakframe.internal.scene.handle;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.scene.coordinates.FollowedRow;
import dev.tweakframe.internal.scene.coordinates.ObviousPositions;
import dev.tweakframe.internal.scene.coordinates.RowNumbers;
import dev.tweakframe.internal.scene.coordinates.RowObjects;
import dev.tweakframe.internal.scene.handle.SceneHandle.Kind;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.tree.Group;
import dev.tweakframe.internal.tree.PathResolver;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.workspace.Workspace;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Knows which handles a row can have, and holds the one that is shown. For the frame's thread. */
public final class SceneHandles {
    private static final Pattern ANGLE_NAME = Pattern.compile("(?i).*(angle|rotation|heading|orientation)");
    private static final Pattern POSITION_NAME =
            Pattern.compile("(?i).*(pos|position|location|translation|cent(er|re))");
    private static final Pattern SIZE_NAME = Pattern.compile("(?i).*(scale|scaling|size|extents?|dimensions?)");

    private final Workspace workspace;
    private final ObviousPositions obvious;
    private final Snapping snapping = new Snapping();
    private @Nullable SceneHandle shown;
    private @Nullable FollowedRow shownRow;

    public SceneHandles(Workspace workspace) {
        this.workspace = workspace;
        obvious = new ObviousPositions(workspace.types());
    }

    public Snapping snapping() {
        return snapping;
    }

    /** Whether a drag snaps. Ctrl turns the user's setting round. */
    public boolean snaps(boolean ctrlHeld) {
        return snapping.isOn() != ctrlHeld;
    }

    /** The handle that is shown. It goes when its dialog closes. */
    public @Nullable SceneHandle shown() {
        if (shown != null && !shown.isInUse()) {
            show(null);
        }
        return shown;
    }

    /** Reads the rows of the handle that is shown, and returns it if it can be drawn. */
    public @Nullable SceneHandle refreshShown() {
        SceneHandle handle = shown();
        if (handle == null || handle.refresh()) {
            return handle;
        }
        if (shownRow != null && shownRow.findAgain()) {
            shown = handlesFor(shownRow.row()).stream()
                    .filter(other -> other.kind() == handle.kind())
                    .findFirst()
                    .orElse(handle);
        }
        return null;
    }

    /** Shows a handle in place of the one that was shown; with null, none. */
    public void show(@Nullable SceneHandle handle) {
        shown = handle;
        shownRow = handle == null ? null : new FollowedRow(handle.row());
    }

    public boolean isShown(SceneHandle handle) {
        return shown != null && shown.kind() == handle.kind() && isSameRow(shown.row(), handle.row());
    }

    /** A collection makes its rows anew as they scroll into view, so rows are compared by their paths. */
    public static boolean isSameRow(RowNode a, RowNode b) {
        return DialogModel.of(a).topDialog() == DialogModel.of(b).topDialog()
                && a.path().equals(b.path());
    }

    public void release(DialogModel topDialog) {
        if (shown != null && DialogModel.of(shown.row()).topDialog() == topDialog) {
            show(null);
        }
    }

    /** Starts a drag. It returns null, and tells the user, if what the handle edits is gone. */
    public @Nullable HandleDrag beginDrag(SceneHandle handle) {
        try {
            return new HandleDrag(workspace, snapping, handle);
        } catch (Refusal gone) {
            workspace.boxes().notice(handle.row().label() + ": " + gone.reason());
            return null;
        }
    }

    public @Nullable SceneHandle moveHandleFor(RowNode row) {
        return handlesFor(row).stream()
                .filter(handle -> handle.kind().motion() == Kind.Motion.MOVE)
                .findFirst()
                .orElse(null);
    }

    /** The handles that suit a row. Its name rules out those that make no sense, such as scaling a position. */
    public List<SceneHandle> handlesFor(RowNode row) {
        RowNumbers vector = RowNumbers.ofVector(row);
        RowNumbers matrix = RowNumbers.ofMatrix(row);
        RowNumbers quaternion = RowNumbers.ofQuaternion(row);
        RowNumbers number = RowNumbers.ofNumber(row);
        Stream.Builder<SceneHandle> handles = Stream.builder();
        if (vector != null) {
            if (!isSize(row)) {
                handles.add(new SceneHandle(row, Kind.POSITION, vector, vector, null));
            }
            if (RowNumbers.isVector(row) && !POSITION_NAME.matcher(row.label()).matches()) {
                handles.add(new SceneHandle(row, Kind.SCALE, vector, ownerPosition(row), ownerRotation(row)));
            }
        } else if (matrix != null) {
            handles.add(new SceneHandle(row, Kind.MATRIX_POSITION, matrix, matrix, null));
            handles.add(new SceneHandle(row, Kind.MATRIX_ROTATION, matrix, matrix, null));
            handles.add(new SceneHandle(row, Kind.MATRIX_SCALE, matrix, matrix, matrix));
        } else if (quaternion != null) {
            handles.add(new SceneHandle(row, Kind.QUATERNION, quaternion, ownerPosition(row), null));
        } else if (number != null) {
            angleKinds(row).forEach(kind -> handles.add(new SceneHandle(row, kind, number, ownerPosition(row), null)));
        }
        return handles.build().filter(handle -> handle.numbers().isEditable()).toList();
    }

    public static boolean isSize(RowNode row) {
        return SIZE_NAME.matcher(row.label()).matches();
    }

    /** Unless the field says that it holds radians, only the user can know the unit. */
    private static List<Kind> angleKinds(RowNode row) {
        if (row.definition().has(Attribute.ANGLE)) {
            return List.of(Kind.RADIANS);
        }
        return ANGLE_NAME.matcher(row.label()).matches() ? List.of(Kind.DEGREES, Kind.RADIANS) : List.of();
    }

    /** The row of an object's obvious position, if the row shows an object that has one. */
    public Optional<RowNode> obviousPositionIn(RowNode row) {
        return Optional.ofNullable(row.control() instanceof Container ? RowObjects.objectOf(row) : null)
                .flatMap(obvious::pathIn)
                .map(path -> new PathResolver(row).find(path));
    }

    /** The position of the nearest object around a row, or in a spec list of a field beside it. */
    private @Nullable RowNumbers ownerPosition(RowNode row) {
        return Stream.iterate(row.parent(), Objects::nonNull, RowNode::parent)
                .flatMap(owner -> owner.control() instanceof Container
                        ? obviousPositionIn(owner).stream()
                        : children(owner)
                                .filter(child ->
                                        POSITION_NAME.matcher(child.label()).matches()))
                .map(position -> Optional.ofNullable(RowNumbers.ofVector(position.refresh()))
                        .orElseGet(() -> RowNumbers.ofMatrix(position)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** The first quaternion beside a row. */
    private static @Nullable RowNumbers ownerRotation(RowNode row) {
        return Stream.ofNullable(row.enclosing())
                .flatMap(SceneHandles::children)
                .map(child -> RowNumbers.ofQuaternion(child.refresh()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static Stream<RowNode> children(RowNode row) {
        return row.control() instanceof Group group ? group.children().stream() : Stream.empty();
    }
}
