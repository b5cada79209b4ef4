package dev.tweakframe.internal.scene;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.scene.camera.Projection;
import dev.tweakframe.internal.scene.camera.SceneCamera;
import dev.tweakframe.internal.scene.drawing.DebugDrawing;
import dev.tweakframe.internal.scene.drawing.StepDrawings;
import dev.tweakframe.internal.scene.handle.SceneHandles;
import dev.tweakframe.internal.scene.picking.PickedDialogs;
import dev.tweakframe.internal.scene.picking.Picker;
import dev.tweakframe.internal.scene.picking.PositionSet;
import dev.tweakframe.internal.scene.trail.Preview;
import dev.tweakframe.internal.scene.trail.Trails;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.workspace.Workspace;
import dev.tweakframe.scene.Scene;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The whole model behind the scene tools of one overlay. Its methods are for the frame's thread. */
public final class SceneModel implements Dialogs.Listener {
    private static final System.Logger LOG = System.getLogger("dev.tweakframe");
    private static final String NO_CAMERA = "Debug shapes were drawn, but the scene has no camera. Call"
            + " overlay.scene().camera(view, projection) in each frame, or right-click the row of a libGDX or"
            + " jMonkeyEngine camera.";

    private final Workspace workspace;
    private final BooleanSupplier visible;
    private final Set<String> givenWarnings = ConcurrentHashMap.newKeySet();
    private final DebugDrawing drawing;
    private final SceneCamera camera;
    private final Picker picker;
    private final PickedDialogs pickedDialogs;
    private final SceneHandles handles;
    private final Trails trails;
    private final Preview preview;
    private final SceneRowMenu rowMenu;
    private final SceneSettings settings;
    private final Scene scene;
    private boolean drewBefore;

    /** {@code visible} tells whether the overlay is shown. It is asked for every shape, on any thread. */
    public SceneModel(Workspace workspace, BooleanSupplier visible) {
        this.workspace = workspace;
        this.visible = visible;
        drawing = new DebugDrawing(visible, workspace.clock(), this::warnOnce);
        camera = new SceneCamera(workspace.boxes()::notice);
        picker = new Picker(workspace.types());
        pickedDialogs = new PickedDialogs(workspace.dialogs());
        handles = new SceneHandles(workspace);
        trails = new Trails(workspace.clock(), workspace.boxes()::notice);
        preview = new Preview(workspace, trails);
        rowMenu = new SceneRowMenu(workspace.types(), camera, picker, handles, trails, preview);
        settings = new SceneSettings(drawing.layers(), picker, handles.snapping(), trails, preview);
        scene = new ProgramScene(
                drawing,
                camera,
                (objects, path) -> new ProgramPositions(workspace.types(), picker, trails, objects, path));
        workspace
                .clock()
                .listen(new StepDrawings(drawing.buffers(), workspace.clock().timeline()));
        workspace.dialogs().listen(this);
    }

    public Scene scene() {
        return scene;
    }

    public DebugDrawing drawing() {
        return drawing;
    }

    /** Whether the program has set a camera or the user has chosen one. */
    public boolean hasCamera() {
        return camera.exists();
    }

    /** This frame's projection, or null if there is no camera or its matrices are not finite. */
    public @Nullable Projection project(Projection.Window window) {
        return camera.project(window);
    }

    public Picker picker() {
        return picker;
    }

    public SceneHandles handles() {
        return handles;
    }

    public Trails trails() {
        return trails;
    }

    public SceneSettings settings() {
        return settings;
    }

    /** What to tell the user while pick mode or the preview is on, or else an empty string. */
    public String modeHint() {
        return picker.isActive() ? "Click an object to open it. Escape ends pick mode." : preview.hint();
    }

    public SceneRowMenu rowMenu() {
        return rowMenu;
    }

    /**
     * Once the frame is drawn, opens the dialog of the object that the picker has just found, and shows its handle.
     *
     * @param keepPrevious whether the dialog that the last pick opened stays open
     */
    public void openFound(boolean keepPrevious) {
        Object object = picker.found();
        PositionSet set = picker.foundIn();
        if (object != null && set != null) {
            workspace.frameThread().execute(() -> {
                RowNode position = pickedDialogs.open(set, object, keepPrevious);
                handles.show(position == null ? null : handles.moveHandleFor(position));
            });
        }
    }

    /** Shows a notice and logs it, unless that was done before. Safe from any thread. */
    public void warnOnce(String message) {
        if (!givenWarnings.contains(message) && givenWarnings.add(message)) {
            LOG.log(System.Logger.Level.WARNING, message);
            workspace.boxes().notice(message);
        }
    }

    /** Call it at the start of every frame, also while the overlay is hidden. */
    public void beginFrame() {
        drawing.beginFrame();
        // A frame late, because a program may set its camera only after it has rendered the overlay.
        if (drewBefore && !camera.exists()) {
            warnOnce(NO_CAMERA);
        }
        drewBefore = !drawing.isEmpty();
    }

    /** Call it once the frame is drawn, before the callbacks run. What those draw shows in the next frame. */
    public void endFrame() {
        drawing.endFrame();
        picker.forget();
        trails.endFrame();
        preview.update(visible.getAsBoolean());
    }

    @Override
    public void released(DialogModel topDialog) {
        camera.release(topDialog);
        picker.release(topDialog);
        pickedDialogs.release(topDialog);
        handles.release(topDialog);
        trails.release(topDialog);
    }

    /** Lets go of the objects that the program gave. Safe from any thread. */
    public void close() {
        picker.removeIf(set -> true);
        trails.removeIf(trail -> true);
    }
}
