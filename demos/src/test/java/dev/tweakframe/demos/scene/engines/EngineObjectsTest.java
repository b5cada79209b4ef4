package dev.tweakframe.demos.scene.engines;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.ashley.core.Component;
import com.badlogic.ashley.core.Engine;
import com.badlogic.ashley.core.Entity;
import com.badlogic.gdx.math.Circle;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.utils.Array;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.testing.Driven;
import java.util.Map;
import org.joml.Matrix4f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Picking and dragging the engines' own objects, with no code but the camera's. A unit is 50 pixels. */
class EngineObjectsTest extends Driven {
    static final class Velocity implements Component {
        float x = -3;
        float y = -3;
    }

    static final class PositionComponent implements Component {
        final Vector2 pos = new Vector2();
    }

    @BeforeEach
    void giveCamera() {
        overlay.scene().camera(new Matrix4f(), new Matrix4f().ortho2D(-12.8f, 12.8f, -8, 8));
    }

    private static Area at(float x, float y) {
        return new Area(640 + 50 * x, 400 - 50 * y, 0, 0);
    }

    @Test
    void actorsInALibGdxArray() {
        Actor actor = new Actor();
        actor.setName("Hero");
        actor.setPosition(3, 1);
        overlay.inspect("Stage", Map.of("actors", Array.with(new Actor(), actor)));

        user.context("actors", "Pick the elements of actors").click(at(3, 1)).drag(at(3, 1), 50, 100);

        assertThat(user.windows()).contains("Hero");
        assertThat(new Vector2(actor.getX(), actor.getY())).isEqualTo(new Vector2(4, -1));
    }

    @Test
    void aRectangleAndACircleMoveWithoutChangingTheirSize() {
        Rectangle bounds = new Rectangle(1, 1, 7, 8);
        Circle range = new Circle(2, -3, 9);
        overlay.inspect("Shapes", Map.of("bounds", bounds, "range", range));

        user.context("bounds", "Move handle").drag(at(1, 1), 50, 50);
        user.context("range", "Move handle").drag(at(2, -3), 50, 50);

        assertThat(bounds).isEqualTo(new Rectangle(2, 0, 7, 8));
        assertThat(range).isEqualTo(new Circle(3, -4, 9));
    }

    @Test
    void theMatricesOfBothEnginesAndAPlainArray() {
        Matrix4 gdx = new Matrix4().setToTranslation(1, 2, 0);
        com.jme3.math.Matrix4f jme = new com.jme3.math.Matrix4f();
        float[] plain = new Matrix4f().get(new float[16]);
        overlay.inspect("Matrices", Map.of("gdx", gdx, "jme", jme, "plain", plain));

        user.context("gdx", "Move handle").drag(at(1, 2), 100, 50);
        user.context("jme", "Move handle").drag(at(0, 0), 100, 50);
        user.context("plain", "Scale handle").drag(at(1, 0), 50, 0);

        assertThat(gdx.getTranslation(new Vector3())).isEqualTo(new Vector3(3, 1, 0));
        assertThat(jme.toTranslationVector()).isEqualTo(new Vector3f(2, -1, 0));
        assertThat(new Matrix4f().set(plain)).isEqualTo(new Matrix4f().scaling(2, 1, 1));
        user.press("Ctrl+Z").press("Ctrl+Z").press("Ctrl+Z");
        assertThat(gdx.val).isEqualTo(new Matrix4().setToTranslation(1, 2, 0).val);
    }

    @Test
    void ashleyEntitiesByTheirPositionComponent() {
        Engine engine = new Engine();
        PositionComponent position = new PositionComponent();
        position.pos.set(4, 2);
        engine.addEntity(new Entity().add(new Velocity()).add(new PositionComponent()));
        engine.addEntity(new Entity().add(new Velocity()).add(position));
        overlay.inspect("Engine", engine);

        user.context("entities", "Pick the elements of entities by [\"PositionComponent\"].pos");
        user.click(at(4, 2)).drag(at(4, 2), -50, 50);

        assertThat(position.pos).isEqualTo(new Vector2(3, 1));
    }

    @Test
    void aJmeSpatialNoticesThatItWasDragged() {
        Node root = new Node("Root");
        Node crate = new Node("Crate");
        crate.setLocalTranslation(3, 0, 0);
        root.attachChild(crate);
        root.updateGeometricState();
        overlay.inspect("Root", root);
        overlay.scene().positions(root.getChildren(), "localTransform.translation");

        user.frame().press("Ctrl+E").click(at(3, 0)).drag(at(3, 0), 50, -50);

        assertThat(crate.getWorldTranslation()).isEqualTo(new Vector3f(4, 1, 0));
    }
}
