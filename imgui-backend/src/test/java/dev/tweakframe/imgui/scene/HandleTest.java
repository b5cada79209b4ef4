package dev.tweakframe.imgui.scene;

import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.inspect.Tweak;
import dev.tweakframe.spec.Spec;
import imgui.ImGui;
import imgui.flag.ImGuiKey;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class HandleTest extends Driven {
    private static final Vector3f X = new Vector3f(1, 0, 0);
    private static final Vector3f Y = new Vector3f(0, 1, 0);
    private static final Vector3f Z = new Vector3f(0, 0, 1);
    private static final float RING_PIXELS = 101;

    static final class Crate {
        final Vector3f position = new Vector3f(1.23456f, 0.54321f, 0);
        final Quaternionf rotation = new Quaternionf();
        final Vector3f scale = new Vector3f(1, 2, 3);
        final Matrix4f model = new Matrix4f().translation(1, -1, 0);
    }

    static final class Sprite {
        int x = 2;
        int y = -1;

        @Tweak(angle = true)
        float heading;

        float rotation = 10;
    }

    private final Crate crate = new Crate();
    private TestCamera camera = TestCamera.flat(1280, 800);

    static Stream<TestCamera> cameras() {
        return Stream.concat(
                spatialCameras(), Stream.of(TestCamera.flat(1280, 800), TestCamera.flatWithYDown(1280, 800)));
    }

    static Stream<TestCamera> spatialCameras() {
        return Stream.of(
                TestCamera.perspective(1280, 800),
                TestCamera.reversedDepth(1280, 800),
                TestCamera.isometric(1280, 800));
    }

    private void show(Object object, String row, String handle) {
        camera.giveTo(overlay.scene());
        overlay.inspect("Thing", object);
        user.context(row, handle);
    }

    private void hold(Area from, Area to) {
        user.hold(from, to.x() - from.x(), to.y() - from.y());
    }

    private void drag(Area from, Area to) {
        user.drag(from, to.x() - from.x(), to.y() - from.y());
    }

    private int undoEntries() {
        return user.model().history().entries().size();
    }

    @ParameterizedTest
    @MethodSource("cameras")
    void anAxisMovesOneCoordinateAndFollowsThePointer(TestCamera chosen) {
        camera = chosen;
        Vector3f start = new Vector3f(crate.position);
        show(crate, "position", "Move handle");

        Vector3f grabbed = pointOnAxis(start, X, 40);
        drag(camera.at(grabbed), camera.at(grabbed.x + 2, grabbed.y, grabbed.z));

        // In perspective the handle keeps its size on screen, so the point that was grabbed slides a little.
        assertThat(crate.position.x).isCloseTo(start.x + 2, within(0.1f));
        assertThat(crate.position.y).isEqualTo(start.y);
        assertThat(crate.position.z).isEqualTo(start.z);
        assertThat(undoEntries()).isOne();
        user.press("Ctrl+Z");
        assertThat(crate.position).isEqualTo(start);
    }

    private Vector3f pointOnAxis(Vector3f origin, Vector3f axis, float pixels) {
        Area from = camera.at(origin);
        Area to = camera.at(origin.add(axis, new Vector3f()));
        return new Vector3f(origin).fma(pixels / (float) Math.hypot(to.x() - from.x(), to.y() - from.y()), axis);
    }

    @ParameterizedTest
    @MethodSource("cameras")
    void theCentreStaysUnderThePointerAndAtItsDepth(TestCamera chosen) {
        camera = chosen;
        show(crate, "position", "Move handle");
        Area from = camera.at(crate.position);

        float depth = camera.view().transformPosition(crate.position, new Vector3f()).z;

        user.drag(from, 150, 90);

        assertThat(camera.view().transformPosition(crate.position, new Vector3f()).z)
                .isCloseTo(depth, within(0.02f));
        assertThat(camera.at(crate.position).x()).isCloseTo(from.x() + 150, within(2f));
        assertThat(camera.at(crate.position).y()).isCloseTo(from.y() + 90, within(2f));
    }

    @Test
    void aPressInTheFrameInWhichThePointerLeavesAControlStillGrabs() {
        show(crate, "position", "Move handle");
        Area grip = camera.beside(crate.position, X, 40);
        user.moveTo(user.control("position", 0));
        ImGui.getIO().addMousePosEvent(grip.x(), grip.y());
        user.button(0, true).frames(3).moveTo(grip.x() + 100, grip.y()).button(0, false);
        assertThat(crate.position.x).isCloseTo(3.23f, within(0.03f));
    }

    @Test
    void aClickWithoutAMoveChangesNothing() {
        show(crate, "position", "Move handle");
        user.click(camera.beside(crate.position, X, 40));
        assertThat(crate.position).isEqualTo(new Crate().position);
        assertThat(undoEntries()).isZero();
    }

    @Test
    void escapeCancelsTheDragAndLeavesTheDialogOpen() {
        show(crate, "position", "Move handle");
        Area grip = camera.beside(crate.position, Y, 40);
        user.hold(grip, 0, -100);
        assertThat(crate.position.y).isGreaterThan(2);

        user.press("Escape").moveTo(grip.x(), grip.y() - 150).button(0, false).frames(2);

        assertThat(crate.position).isEqualTo(new Crate().position);
        assertThat(undoEntries()).isZero();
        assertThat(user.windows()).contains("Thing");
        user.drag(grip, 0, -50);
        assertThat(crate.position.y).isCloseTo(1.54f, within(0.03f));
    }

    @Test
    void snappingRoundsOnlyTheDraggedCoordinate() {
        show(crate, "position", "Move handle");
        ImGui.getIO().addKeyEvent(ImGuiKey.ModCtrl, true);
        user.drag(camera.beside(crate.position, X, 40), 68, 5);
        ImGui.getIO().addKeyEvent(ImGuiKey.ModCtrl, false);
        assertThat(crate.position).isEqualTo(new Vector3f(2.5f, 0.54321f, 0));

        user.menu("Tools", "Scene").in("Scene").click("Snap").type("Snap distance", "0.1");
        user.type("Snap distance", "-1").untilShown("above 0").closeWindow("Scene");
        user.drag(camera.beside(crate.position, X, 40), 41, 0);
        assertThat(crate.position.x).isEqualTo(3.3f);
    }

    @Test
    void aDragIsValidatedAndRunsCallbacks() {
        Vector2f spawn = new Vector2f();
        List<Float> applied = new ArrayList<>();
        camera.giveTo(overlay.scene());
        overlay.open(
                "Level",
                Spec.of(field("Spawn", spawn)
                        .validate(change -> change.newValue().x > 2.5f ? "outside the level" : null)
                        .onApply(change -> applied.add(change.newValue().x))));
        user.context("Spawn", "Move handle").drag(camera.at(0.8f, 0, 0), 200, 0);

        assertThat(applied).containsExactly(1f, 2f);
        assertThat(spawn).isEqualTo(new Vector2f(2, 0));
        assertThat(user.texts("Level")).contains("outside the level");
    }

    @Test
    void inAStagedDialogTheHandleFollowsThePendingEdit() {
        camera.giveTo(overlay.scene());
        overlay.open("Level", Spec.of(field("Spawn", crate, "position")).staged());
        user.context("Spawn", "Move handle").drag(camera.at(crate.position), 100, 0);
        user.drag(camera.at(crate.position.x + 2, crate.position.y, 0), 100, 0);
        assertThat(crate.position).isEqualTo(new Crate().position);

        user.click("Apply");
        assertThat(crate.position.x).isCloseTo(5.23f, within(0.03f));
    }

    @Test
    void draggingOneAxisLeavesThePendingEditOfTheOtherAlone() {
        Sprite sprite = new Sprite();
        camera.giveTo(overlay.scene());
        overlay.open("Level", Spec.inspect(List.of(sprite)).staged());
        user.context("[0]", "Move handle").drag(camera.at(2, 0, 0), 0, -100);
        user.drag(camera.at(3, 1, 0), 100, 0).click("Apply");
        assertThat(List.of(sprite.x, sprite.y)).containsExactly(4, 1);
    }

    @Test
    void hidingTheOverlayEndsADrag() {
        show(crate, "position", "Move handle");
        user.hold(camera.at(crate.position), 50, 0);
        Vector3f dragged = new Vector3f(crate.position);
        overlay.display().visible(false);
        user.button(0, false).moveTo(1000, 700);
        overlay.display().visible(true);
        user.frames(2);
        assertThat(crate.position).isEqualTo(dragged).isNotEqualTo(new Crate().position);
    }

    @Test
    void aDragIsSavedInPresets(@TempDir Path folder) {
        show(crate, "position", "Move handle");
        user.drag(camera.at(crate.position), 100, -50);
        Vector3f dragged = new Vector3f(crate.position);
        overlay.presets().save(folder.resolve("level.json"));
        user.until(folder.resolve("level.json").toFile()::exists).press("Ctrl+Z");
        assertThat(crate.position).isNotEqualTo(dragged);

        overlay.presets().load(folder.resolve("level.json"));
        user.until(() -> crate.position.equals(dragged));
    }

    @Test
    void aDraggedObjectIsHeldWhileTheSimulationMovesIt() {
        show(crate, "position", "Move handle");
        user.hold(camera.at(crate.position), 0, -100);
        user.eachFrame(() -> crate.position.y -= 0.1f).frames(10);
        assertThat(crate.position.y).isCloseTo(2.54f, within(0.03f));
    }

    @ParameterizedTest
    @MethodSource("spatialCameras")
    void aRingTurnsAQuaternionAboutItsAxis(TestCamera chosen) {
        camera = chosen;
        show(crate, "rotation", "Rotate handle");
        // The ring about y, on the side of the eye.
        Vector3f toEye = new Vector3f(7, 0, 10).normalize().rotateY(-0.9f);
        float radius = pointOnAxis(crate.position, new Vector3f(10, 0, -7).normalize(), RING_PIXELS)
                .distance(crate.position);
        Vector3f spoke = toEye.mul(radius);
        drag(
                camera.at(spoke.add(crate.position, new Vector3f())),
                camera.at(spoke.rotateY(0.7f, new Vector3f()).add(crate.position)));

        assertThat(crate.rotation.equals(new Quaternionf().rotationY(0.7f), 0.03f))
                .as("%s", crate.rotation)
                .isTrue();
        assertThat(undoEntries()).isOne();
    }

    @Test
    void aScaleHandleHasTheAxesOfTheObject() {
        crate.rotation.rotationZ((float) Math.PI / 2);
        show(crate, "scale", "Scale handle");
        drag(camera.beside(crate.position, Y, 50), camera.beside(crate.position, Y, 100));
        assertThat(crate.scale.x).isCloseTo(2, within(0.05f));
        assertThat(new Vector2f(crate.scale.y, crate.scale.z)).isEqualTo(new Vector2f(2, 3));
    }

    /** Each of these eyes lies in two of the planes that the axes span. */
    @ParameterizedTest
    @CsvSource({"0, 0, 6", "6, 0, 0", "0, 6, 0"})
    void aScaleAxisFollowsThePointerWhenTheCameraIsLevelWithIt(float x, float y, float z) {
        crate.position.zero();
        Vector3f eye = new Vector3f(x, y, z);
        Matrix4f view = new Matrix4f().lookAt(eye, crate.position, y == 0 ? Y : Z);
        camera = new TestCamera("level", view, TestCamera.perspective(1280, 800).projection(), 1280, 800);
        show(crate, "scale", "Scale handle");
        Vector3f expected = new Vector3f(crate.scale);

        for (Vector3f axis : List.of(X, Y, Z)) {
            if (axis.dot(eye) == 0) {
                drag(camera.beside(crate.position, axis, 50), camera.beside(crate.position, axis, 100));
                expected.mul(new Vector3f(1).add(axis));
            }
        }

        assertThat(crate.scale.distance(expected)).as("%s", crate.scale).isLessThan(0.15f);
    }

    @Test
    void aMatrixIsMovedTurnedAndScaledInOneUndoEntryEach() {
        show(crate, "model", "Move handle");
        user.drag(camera.at(1, -1, 0), 100, -50);
        Vector3f origin = new Vector3f(3, 0, 0);
        user.context("model", "Rotate handle");
        drag(camera.beside(origin, X, RING_PIXELS), camera.beside(origin, Y, RING_PIXELS));
        user.context("model", "Scale handle");
        drag(camera.beside(origin, Y, 40), camera.beside(origin, Y, 120));

        Matrix4f expected =
                new Matrix4f().translation(origin).rotateZ((float) Math.PI / 2).scale(3, 1, 1);
        assertThat(crate.model.equals(expected, 0.1f)).as("%s", crate.model).isTrue();
        assertThat(undoEntries()).isEqualTo(3);
        user.press("Ctrl+Z").press("Ctrl+Z").press("Ctrl+Z");
        assertThat(crate.model).isEqualTo(new Crate().model);
    }

    @Test
    void anObjectWithItsOwnXAndYIsMovedInWholeNumbers() {
        Sprite sprite = new Sprite();
        show(List.of(sprite), "[0]", "Move handle");
        Area start = camera.at(2, -1, 0);
        hold(start, camera.at(4.2f, 1.9f, 0));
        assertThat(List.of(sprite.x, sprite.y)).containsExactly(4, 2);

        user.press("Escape").button(0, false);
        assertThat(List.of(sprite.x, sprite.y)).containsExactly(2, -1);
        assertThat(undoEntries()).isZero();
    }

    @Test
    void anAngleTurnsFromXToYOnEitherKindOf2dCamera() {
        Sprite sprite = new Sprite();
        Vector3f origin = new Vector3f(2, -1, 0);
        show(sprite, "heading", "Rotate handle (radians)");
        drag(camera.beside(origin, X, RING_PIXELS), camera.beside(origin, Y, RING_PIXELS));
        assertThat(sprite.heading).isCloseTo((float) Math.PI / 2, within(0.03f));

        camera = TestCamera.flatWithYDown(1280, 800);
        show(sprite, "rotation", "Rotate handle (degrees)");
        drag(camera.beside(origin, X, RING_PIXELS), camera.beside(origin, Y, RING_PIXELS));
        assertThat(sprite.rotation).isCloseTo(100, within(2f));
    }

    @Test
    void theMouseIsWantedOnTheHandleAndNotBesideIt() {
        camera = TestCamera.perspective(1280, 800);
        show(crate, "position", "Move handle");
        Area center = camera.at(crate.position);
        for (Vector3f axis : List.of(X, Y, Z)) {
            user.moveTo(camera.beside(crate.position, axis, 45));
            assertThat(overlay.input().wantsMouse()).isTrue();
            user.moveTo(center.x() - 60, center.y() - 90);
            assertThat(overlay.input().wantsMouse()).isFalse();
        }
        user.context("position", "Move handle").moveTo(center);
        assertThat(overlay.input().wantsMouse()).isFalse();
    }

    @Test
    void thereIsNoHandleOnAReadOnlyRowNorOnNaNNorBehindTheCamera() {
        camera = TestCamera.perspective(1280, 800);
        camera.giveTo(overlay.scene());
        overlay.open("Locked", Spec.of(field("Goal", new Vector3f()).readOnly()));
        assertThat(user.rightClick("Goal").texts("popup")).contains("Trail").doesNotContain("Move handle");
        user.press("Escape");

        show(crate, "position", "Move handle");
        for (Vector3f hidden : List.of(new Vector3f(Float.NaN), new Vector3f(14, 12, 20), new Vector3f(3e38f))) {
            crate.position.set(hidden);
            user.frame().drag(new Area(640, 400, 0, 0), 50, 50);
            assertThat(crate.position).isEqualTo(hidden);
        }
    }

    @Test
    void aDragEndsWhenItsElementLeavesTheList() {
        List<Vector3f> points = new ArrayList<>(List.of(new Vector3f(), new Vector3f(5, 5, 0)));
        show(points, "[0]", "Move handle");
        user.hold(camera.at(0, 0, 0), 50, 0);
        points.remove(0);
        user.moveTo(800, 400).button(0, false).frames(2);
        assertThat(points).containsExactly(new Vector3f(5, 5, 0));
    }
}
