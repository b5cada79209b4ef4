package dev.tweakframe.internal.scene.camera;

import static dev.tweakframe.internal.scene.coordinates.RowObjects.objectOf;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.scene.coordinates.FollowedRow;
import dev.tweakframe.internal.tree.RowNode;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The scene's camera. The program sets it from any thread. On the frame's thread, the user may choose a row that holds
 * an engine's camera, which then takes the place of the program's.
 */
public final class SceneCamera {
    private final Consumer<String> notices;

    /** Guarded by this object's lock. */
    private final CameraState ofProgram = new CameraState();

    private volatile boolean setByProgram;

    private final CameraState ofRow = new CameraState();
    private final Projection projection = new Projection();
    private @Nullable FollowedRow chosenRow;

    public SceneCamera(Consumer<String> notices) {
        this.notices = notices;
    }

    public synchronized void setMatrices(Object view, Object projection) {
        ofProgram.setMatrices(view, projection);
        setByProgram = true;
    }

    public synchronized void setEngineCamera(Object camera) {
        EngineCameras.read(camera, ofProgram);
        setByProgram = true;
    }

    public synchronized void setViewport(int x, int y, int width, int height) {
        ofProgram.viewport.setPixels(x, y, width, height);
    }

    /** Whether the program has set a camera or the user has chosen one. */
    public boolean exists() {
        return setByProgram || chosenRow != null;
    }

    public static boolean canChoose(RowNode row) {
        return EngineCameras.isCamera(objectOf(row));
    }

    public boolean isChosen(RowNode row) {
        return chosenRow != null && chosenRow.object() == objectOf(row);
    }

    /** Follows whichever camera the row holds. With null, it goes back to the program's camera. */
    public void choose(@Nullable RowNode row) {
        chosenRow = row == null ? null : new FollowedRow(row);
        ofRow.viewport.setShares(0, 0, 1, 1);
        if (row != null) {
            notices.accept("The scene follows this camera. Right-click an object's row to move, trail or pick it.");
        }
    }

    /** Lets go of the chosen row if it is in a dialog that was closed for good. */
    public void release(DialogModel topDialog) {
        if (chosenRow != null && DialogModel.of(chosenRow.row()).topDialog() == topDialog) {
            chosenRow = null;
            notices.accept("The scene no longer follows the chosen camera, because its dialog was closed.");
        }
    }

    /** This frame's projection, or null if there is no camera or its matrices are not finite. */
    public @Nullable Projection project(Projection.Window window) {
        Object chosen = chosenRow == null ? null : chosenRow.object();
        if (EngineCameras.isCamera(chosen)) {
            EngineCameras.read(chosen, ofRow);
            return project(ofRow, window);
        }
        synchronized (this) {
            return setByProgram ? project(ofProgram, window) : null;
        }
    }

    private @Nullable Projection project(CameraState camera, Projection.Window window) {
        camera.viewport.place(projection, window);
        return projection.setMatrices(camera.view, camera.projection) ? projection : null;
    }
}
