package dev.tweakframe.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.ashley.core.Component;
import com.badlogic.ashley.core.Engine;
import com.badlogic.ashley.core.Entity;
import com.badlogic.ashley.core.EntitySystem;
import com.badlogic.ashley.core.PooledEngine;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import dev.tweakframe.Dialog;
import dev.tweakframe.headless.Headless;
import dev.tweakframe.internal.table.Table;
import dev.tweakframe.internal.value.VectorControl;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dyn4j.dynamics.Body;
import org.dyn4j.geometry.Geometry;
import org.dyn4j.geometry.MassType;
import org.dyn4j.world.World;
import org.junit.jupiter.api.Test;

/** The engines' values get their controls, and their objects notice an edit, with no set-up. */
class EngineObjectsTest extends ModelTestBase {
    static final class Sprite {
        final Vector2 position = new Vector2();
        final Color tint = new Color(Color.WHITE);
        final Quaternion turn = new Quaternion();
        final Rectangle bounds = new Rectangle();
    }

    @Test
    void pathsToComponentsThatWereStoredBeforeStillWork() throws IOException {
        Sprite sprite = new Sprite();
        Dialog dialog = inspect("D", sprite);
        assertThat(Stream.of("position", "tint", "turn", "bounds"))
                .allMatch(path -> row(path).control() instanceof VectorControl);
        assertThat(
                        load(
                                "\"D\": {\"position.y\": 2, \"tint.g\": 0.5, \"turn.x\": 0.6, \"turn.w\": 0.8, \"bounds.width\": 3}"))
                .hasToString("5 applied");
        assertThat(List.of(sprite.position.y, sprite.tint.g, sprite.turn.x, sprite.turn.w, sprite.bounds.width))
                .containsExactly(2f, 0.5f, 0.6f, 0.8f, 3f);
        dialog.set("position.x", 4);
        assertThat(dialog.get("position.x")).isEqualTo(4f);
    }

    @Test
    void aRestingBodyWakesWhenItIsGivenAVelocity() {
        World<Body> world = new World<>();
        world.setGravity(0, 0);
        Body body = new Body();
        body.addFixture(Geometry.createCircle(1));
        body.setMass(MassType.NORMAL);
        world.addBody(body);
        world.step(120);
        assertThat(body.isAtRest()).isTrue();
        inspect("World", world);
        typePart("bodies[0].linearVelocity", 1, "6");
        world.step(10);
        assertThat(body.getTransform().getTranslationY()).isGreaterThan(0.9);
        assertThat(saved()).contains("\"bodies[0].linearVelocity.y\": 6");
    }

    @Test
    void aSpatialMovesAndACameraGetsANewMatrix() {
        Node root = new Node("root");
        Node player = new Node("player");
        root.attachChild(player);
        root.updateGeometricState();
        Camera camera = new Camera(100, 100);
        inspect("Scene", root);
        inspect("Camera", camera);
        typePart("children[0].localTransform.translation", 0, "5");
        typePart("location", 2, "7");
        root.updateGeometricState();
        assertThat(player.getWorldTranslation()).isEqualTo(new Vector3f(5, 0, 0));
        assertThat(Math.abs(camera.getViewMatrix().m23)).isEqualTo(7);
    }

    @Test
    void everyHexCodeIsTheSameWhenLibGdxReadsItBack() {
        Color color = new Color();
        inspect("Sprite", Map.of("color", color));
        for (int level = 0; level < 256; level++) {
            String code = HexFormat.of().toHexDigits((byte) level).repeat(4);
            type("[\"color\"]", "#" + code);
            assertThat(color).hasToString(code);
        }
    }

    @Test
    void theChildrenOfANodeCanBeATable() {
        Node root = new Node("root");
        root.attachChild(new Node("player"));
        inspect("Scene", root);
        Table table = new Table(row("children"));
        table.update(false);
        assertThat(table.headings()).contains("name");
    }

    @Test
    void aLibGdxCameraIsUpdated() {
        // The engine's own cameras need its native library to update.
        class CountingCamera extends com.badlogic.gdx.graphics.Camera {
            float seenX;

            @Override
            public void update() {
                seenX = position.x;
            }

            @Override
            public void update(boolean updateFrustum) {}
        }
        CountingCamera camera = new CountingCamera();
        inspect("Camera", camera);
        typePart("position", 0, "5");
        assertThat(camera.seenX).isEqualTo(5);
    }

    public static final class Position implements Component {
        float x;
    }

    public static final class PlayerTag implements Component {
        float speed = 5;
    }

    static final class Movement extends EntitySystem {
        float drag = 1;
    }

    private static Engine engineWithPlayerAt(int index) {
        Engine engine = new PooledEngine();
        engine.addSystem(new Movement());
        for (int i = 0; i < 5; i++) {
            Entity entity = engine.createEntity().add(new Position());
            engine.addEntity(i == index ? entity.add(new PlayerTag()) : entity);
        }
        return engine;
    }

    @Test
    void anEnginesPresetFindsThePlayerWhereverItIs() {
        inspect("Engine", engineWithPlayerAt(1));
        assertThat(labels("")).containsExactly("entities", "systems");
        assertThat(labels("entities")).containsExactly("PlayerTag", "#0", "#1", "#2", "#3");
        assertThat(labels("entities[\"PlayerTag\"]")).containsExactly("Position", "PlayerTag");
        type("entities[\"PlayerTag\"][\"Position\"].x", "3");
        type("entities[#1][\"Position\"].x", "8");
        type("systems[\"Movement\"].drag", "2");
        restart();

        Engine next = engineWithPlayerAt(4);
        inspect("Engine", next);
        assertThat(workspace.presets().load(file)).hasToString("2 applied");
        assertThat(next.getEntities())
                .extracting(entity -> entity.getComponent(Position.class).x)
                .containsExactly(0f, 0f, 0f, 0f, 3f);
        assertThat(next.getSystem(Movement.class).drag).isEqualTo(2);
    }

    /** It has no {@code reset}, so the engine's pool hands it out again as it was left. */
    public static class Armour implements Component {
        float thickness = 1;
    }

    private static Entity spawn(Engine engine) {
        Entity entity = engine.createEntity().add(engine.createComponent(Armour.class));
        engine.addEntity(entity);
        return entity;
    }

    @Test
    void anEntityThatThePoolHandsOutAgainInTheSameFrameLosesItsTweak() {
        Engine engine = new PooledEngine();
        List<Entity> entities = Stream.generate(() -> spawn(engine)).limit(40).toList();
        Armour armour = entities.get(5).getComponent(Armour.class);
        inspect("Engine", engine);
        type("entities[#5][\"Armour\"].thickness", "9");
        engine.removeEntity(entities.get(0));
        frames(20);
        assertThat(armour.thickness).isEqualTo(9);

        engine.removeEntity(entities.get(5));
        assertThat(spawn(engine).getComponent(Armour.class)).isSameAs(armour);
        frames(1);
        assertThat(armour.thickness).isOne();
        assertThat(changes()).isEmpty();
    }

    @Test
    void aTweakOfThePlayerMovesToTheNextPlayerAndNotToThePooledComponentsNextOwner() {
        Engine engine = new PooledEngine();
        Entity player = spawn(engine).add(new PlayerTag());
        Stream.generate(() -> spawn(engine)).limit(5).forEach(entity -> {});
        inspect("Engine", engine);
        type("entities[\"PlayerTag\"][\"Armour\"].thickness", "9");

        engine.removeEntity(player);
        Entity enemy = spawn(engine);
        frames(2);
        Entity next = spawn(engine).add(new PlayerTag());
        frames(20);
        assertThat(next.getComponent(Armour.class).thickness).isEqualTo(9);
        assertThat(enemy.getComponent(Armour.class).thickness).isOne();

        engine.removeEntity(next);
        frames(2);
        Entity third = spawn(engine).add(new PlayerTag());
        frames(20);
        assertThat(third).isSameAs(next);
        assertThat(third.getComponent(Armour.class).thickness).isEqualTo(9);
    }

    @Test
    void anEnginesStoredPathsStillLoad() throws IOException {
        Engine engine = engineWithPlayerAt(1);
        inspect("Engine", engine);
        assertThat(
                        load(
                                "\"Engine\": {\"entityManager.entities.items[1].componentsArray.items[1].speed\": 9, \"systemManager.systems.items[0].drag\": 2}"))
                .hasToString("2 applied");
        assertThat(engine.getEntities().get(1).getComponent(PlayerTag.class).speed)
                .isEqualTo(9);
        assertThat(engine.getSystem(Movement.class).drag).isEqualTo(2);
    }

    @Test
    void searchMatchesNamesAndClassesAndStaysOutOfTweakframe() {
        record Monster(String name) {}
        inspect(
                "D",
                Map.of(
                        "monsters",
                        List.of(new Monster("bat"), new Monster("Orc")),
                        "engine",
                        engineWithPlayerAt(1),
                        "tools",
                        new Headless()));
        assertThat(search("orc")).containsExactly("[\"monsters\"][1]");
        assertThat(search("PlayerTag")).contains("[\"engine\"].entities[\"PlayerTag\"][\"PlayerTag\"]");
        assertThat(search("workspace")).isEmpty();
    }
}
