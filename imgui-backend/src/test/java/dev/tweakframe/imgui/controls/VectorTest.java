package dev.tweakframe.imgui.controls;

import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.Change;
import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.junit.jupiter.api.Test;

class VectorTest extends Driven {
    @Test
    void onlyTheEditedComponentIsWrittenInPlace() {
        Vector3f position = new Vector3f(1, 2, 3);
        List<Change<Vector3f>> changes = new ArrayList<>();
        overlay.open("D", Spec.of(field("P", position).onApply(changes::add)));
        user.click("P", 1).replace("5");
        position.x = 7;
        user.press("Enter");
        assertThat(position).isEqualTo(new Vector3f(7, 5, 3));
        assertThat(changes).containsExactly(new Change<>("P", new Vector3f(7, 2, 3), new Vector3f(7, 5, 3)));
    }

    @Test
    void theColourPickerWritesTheColour() {
        Vector4f color = new Vector4f(1, 0, 0, 0.123456f);
        overlay.open("D", Spec.of(field("C", color).color()));
        user.click("C", 0).screenshot("picker");
        user.drag(user.sight().word("popup", "picker").area(), 5, 5);
        assertThat(color.x).isBetween(0.2f, 0.8f);
        assertThat(color.y).isEqualTo(color.z).isBetween(0.05f, color.x);
        assertThat(color.w).isEqualTo(0.123456f);
        user.press("Escape").press("Ctrl+Z");
        assertThat(color).isEqualTo(new Vector4f(1, 0, 0, 0.123456f));
    }

    @Test
    void aPackedColourKeepsItsOtherBits() {
        Dialog dialog = overlay.open("D", Spec.of(field("C", 0x7F102030).color()));
        assertThat(user.shown("C")).isEqualTo("16 32 48");
        user.type("C", 2, "255");
        assertThat(dialog.get("C")).isEqualTo(0x7F10FF30);
        user.clipboard("#010203").context("C", "Paste");
        assertThat(dialog.get("C")).isEqualTo(0x7F010203);
    }

    @Test
    void aRotationStaysNormalisedAndDoesNotJumpAtNinetyDegrees() {
        Quaternionf rotation = new Quaternionf();
        overlay.open("D", Spec.of(field("R", rotation)));
        user.type("R", 0, "10").type("R", 2, "20").type("R", 1, "90");
        assertThat(user.shown("R")).isEqualTo("10.0 ° 90.0 ° 20.0 °");
        user.drag(user.control("R", 1), 60, 0);
        assertThat(user.shown("R")).isEqualTo("10.0 ° 120.0 ° 20.0 °");
        assertThat(rotation.equals(new Quaternionf().rotationXYZ(radians(10), radians(120), radians(20)), 1e-6f))
                .isTrue();
    }

    @Test
    void aRotationFollowsTheProgramThroughNinetyDegrees() {
        Quaternionf rotation = new Quaternionf();
        overlay.open("D", Spec.of(field("R", rotation)));
        for (int degrees = 0; degrees <= 170; degrees += 5) {
            rotation.rotationXYZ(radians(30), radians(degrees), radians(40));
            assertThat(user.shown("R")).isEqualTo("30.0 ° " + degrees + ".0 ° 40.0 °");
        }
    }

    private static float radians(int degrees) {
        return (float) Math.toRadians(degrees);
    }

    @Test
    void anEditedMatrixMultipliesCorrectly() {
        Matrix4f matrix = new Matrix4f();
        overlay.open("D", Spec.of(field("M", matrix)));
        user.click("M").type("row 0", 3, "5");
        assertThat(new Matrix4f().scale(2).mul(matrix).transformPosition(new Vector3f()))
                .isEqualTo(new Vector3f(10, 0, 0));
    }
}
