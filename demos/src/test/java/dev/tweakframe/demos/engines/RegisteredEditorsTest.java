package dev.tweakframe.demos.engines;

import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Spec;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program may still register editors for the engines' types. It gets the same controls and presets as without. */
class RegisteredEditorsTest extends Driven {
    @TempDir
    Path folder;

    private Path savePreset() {
        Path file = folder.resolve("preset.json");
        overlay.presets().save(file);
        return file;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void libGdx(boolean registers) {
        if (registers) {
            overlay.editors()
                    .vector(Vector2.class, "x", "y")
                    .vector(Vector3.class, "x", "y", "z")
                    .color(Color.class, "r", "g", "b", "a")
                    .register(
                            Quaternion.class,
                            (label, value) -> field(label, value)
                                    .components("x", "y", "z", "w")
                                    .rotation());
        }
        LibGdxExample.Box box = new LibGdxExample.Box();
        overlay.inspect("Box", box);

        user.type("size", 1, "7")
                .type("position", 0, "700")
                .type("rotation", 2, "90")
                .type("color", 1, "0");

        assertThat(box.size).isEqualTo(new Vector2(120, 7));
        assertThat(box.position).isEqualTo(new Vector3(700, 200, 0));
        assertThat(box.rotation.getAngleAround(0, 0, 1)).isCloseTo(90, within(0.01f));
        assertThat(box.color).isEqualTo(new Color(0, 0.6f, 0.2f, 1));
        assertThat(savePreset()).content().contains("\"position.x\": 700", "\"color.r\": 0");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void jMonkeyEngine(boolean registers) {
        if (registers) {
            overlay.editors()
                    .vector(Vector2f.class, "x", "y")
                    .vector(Vector3f.class, "x", "y", "z")
                    .vector(Vector4f.class, "x", "y", "z", "w")
                    .color(ColorRGBA.class, "r", "g", "b", "a")
                    .register(
                            com.jme3.math.Quaternion.class,
                            (label, value) -> field(label, value)
                                    .components("x", "y", "z", "w")
                                    .rotation());
        }
        Vector3f position = new Vector3f();
        var rotation = new com.jme3.math.Quaternion();
        ColorRGBA color = new ColorRGBA(1, 0.3f, 0, 1);
        overlay.open("Cube", Spec.of(field("Position", position), field("Rotation", rotation), field("Colour", color)));

        user.type("Position", 0, "4").type("Rotation", 2, "30").type("Colour", 1, "0");

        assertThat(position).isEqualTo(new Vector3f(4, 0, 0));
        assertThat(rotation.toAngles(null)[2]).isCloseTo(FastMath.PI / 6, within(1e-4f));
        assertThat(color).isEqualTo(new ColorRGBA(0, 0.3f, 0, 1));
        assertThat(savePreset()).content().contains("\"Position.x\": 4", "\"Colour.r\": 0");
    }

    @Test
    void aRegisteredEditorWinsOverTheBuiltInOne() {
        overlay.editors().vector(Vector3.class, "x", "z");
        LibGdxExample.Box box = new LibGdxExample.Box();
        overlay.inspect("Box", box);

        user.type("position", 1, "7");

        assertThat(box.position).isEqualTo(new Vector3(560, 200, 7));
    }
}
