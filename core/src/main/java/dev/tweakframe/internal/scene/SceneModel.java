package dev.tweakframe.internal.scene;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.workspace.Workspace;
import dev.tweakframe.scene.Scene;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;

/** The whole model behind the scene tools of one overlay. Its methods are for the frame's thread. */
public final class SceneModel implements Dialogs.Listener {
    private static final System.Logger LOG = System.getLogger("dev.tweakframe");
    private static final String NO_CAMERA = "Debug shapes were drawn, but the scene has no camera. Call"
            + " overlay.scene().camera(view, projection) in each frame, or right-click the row of a libGDX or"
            + " jMonkeyEngine camera.";

    private final Workspace workspace;
    private final Set<String> givenWarnings = ConcurrentHashMap.newKeySet();
    private final DebugDrawing drawing;
    private final SceneCamera camera;
    private final Scene scene;
    private boolean drewBefore;

    /** {@code visible} tells whether the overlay is shown. It is asked for every shape, on any thread. */
    public SceneModel(Workspace workspace, BooleanSupplier visible) {
        this.workspace = workspace;
        drawing = new DebugDrawing(visible, this::warnOnce);
        camera = new SceneCamera(workspace.boxes()::notice);
        scene = new ProgramScene(drawing, camera);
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

    public SceneCamera camera() {
        return camera;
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
    }

    @Override
    public void released(DialogModel topDialog) {
        camera.release(topDialog);
    }
}
