package dev.tweakframe.imgui.dialogs;

import static dev.tweakframe.spec.Fields.button;
import static dev.tweakframe.spec.Fields.field;
import static dev.tweakframe.spec.Fields.group;
import static dev.tweakframe.spec.Fields.row;
import static dev.tweakframe.spec.Fields.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tweakframe.Change;
import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Field;
import dev.tweakframe.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;

/** A spec list with values of its own: its stages, and live against staged. */
class ControlDialogTest extends Driven {
    private final List<String> events = new ArrayList<>();

    private <T> Field<T> traced(Field<T> field) {
        return field.onChange(change -> note("change", change))
                .validate(change -> {
                    note("validate", change);
                    return null;
                })
                .onApply(change -> note("apply", change));
    }

    private void note(String stage, Change<?> change) {
        events.add(stage + " " + change.label() + " " + change.oldValue() + ">" + change.newValue());
    }

    @Test
    void aLiveEditPassesItsThreeStagesAtOnce() {
        Dialog dialog = overlay.open("D", Spec.of(traced(field("Count", 1))));
        user.type("Count", "2");
        assertThat(events).containsExactly("change Count 1>2", "validate Count 1>2", "apply Count 1>2");
        assertThat(dialog.get("Count")).isEqualTo(2);
    }

    @Test
    void aLiveDragIsAppliedAsItMoves() {
        Dialog dialog = overlay.open("D", Spec.of(field("Level", 0.0).range(0, 1)));
        user.hold(user.control("Level", 0), 50, 0);
        assertThat(dialog.get("Level", Double.class)).isBetween(0.1, 0.4);
    }

    @Test
    void typedTextIsAppliedWhenTheFocusLeaves() {
        Dialog dialog = overlay.open("D", Spec.of(field("Name", "a")));
        user.click("Name", 0).replace("b");
        assertThat(dialog.get("Name")).isEqualTo("a");
        user.clickScene();
        assertThat(dialog.get("Name")).isEqualTo("b");
    }

    @Test
    void aStagedEditWaitsForApplyAndTheHandlerComesLast() {
        Dialog dialog = overlay.open(
                "D",
                Spec.of(traced(field("A", 1)), traced(field("B", 2)), traced(field("C", 3)))
                        .applyHandler(
                                apply -> events.add("handler " + apply.changes().size())));
        user.enter("A", "10").enter("B", "20").enter("C", "30").enter("C", "3");
        assertThat(events).containsExactly("change A 1>10", "change B 2>20", "change C 3>30");
        assertThat(user.colorOf("A")).isEqualTo(Theme.ACCENT);
        assertThat(user.colorOf("C")).isNotEqualTo(Theme.ACCENT);
        assertThat(user.shown("A")).isEqualTo("10");
        assertThat(dialog.get("A")).isEqualTo(1);

        events.clear();
        user.click("Apply");
        assertThat(events)
                .containsExactly("validate A 1>10", "validate B 2>20", "apply A 1>10", "apply B 2>20", "handler 2");
        assertThat(user.colorOf("A")).isNotEqualTo(Theme.ACCENT);
    }

    @Test
    void enterAppliesAndRevertDrops() {
        Dialog dialog =
                overlay.open("D", Spec.of(field("A", 1), field("On", false)).staged());
        user.click("On").type("A", "5");
        assertThat(List.of(dialog.get("A"), dialog.get("On"))).containsExactly(5, true);
        user.click("On").press("Enter");
        assertThat(dialog.get("On", boolean.class)).isFalse();
        user.enter("A", "6").click("Revert");
        assertThat(user.shown("A")).isEqualTo("5");
    }

    @Test
    void oneOffenderKeepsAllFromBeingApplied() {
        Dialog dialog = overlay.open(
                "D",
                Spec.of(
                                field("Mass", 2.0).max(3.4),
                                field("Name", "a")
                                        .validate(change -> change.newValue().isBlank() ? "must not be blank" : null),
                                field("Count", 1),
                                field("Fine", 1))
                        .staged());
        user.enter("Mass", "9")
                .enter("Name", " ")
                .enter("Count", "many")
                .enter("Fine", "2")
                .click("Apply");
        assertThat(user.texts("Not applied: D"))
                .containsExactly("Mass: at most 3.4\nName: must not be blank\nCount: \"many\" is not a number");
        assertThat(user.colorOf("Mass")).isEqualTo(Theme.ERROR);
        assertThat(dialog.get("Fine")).isEqualTo(1);
        user.screenshot("offenders");

        user.enter("Mass", "3").enter("Name", "b");
        assertThat(user.texts("Not applied: D")).containsExactly("Count: \"many\" is not a number");
        user.type("Count", "7");
        assertThat(user.windows()).doesNotContain("Not applied: D");
        assertThat(List.of(dialog.get("Mass"), dialog.get("Name"), dialog.get("Count"), dialog.get("Fine")))
                .containsExactly(3.0, "b", 7, 2);
    }

    @Test
    void aLiveRefusalStandsBesideTheOldValue() {
        Dialog dialog = overlay.open("D", Spec.of(traced(field("Mass", 2.0).range(1.3, 3.4)), field("Next", 1)));
        user.type("Mass", "9");
        assertThat(user.colorOf("at most 3.4")).isEqualTo(Theme.ERROR);
        assertThat(user.shown("Mass")).isEqualTo("2.000");
        assertThat(events).containsExactly("change Mass 2.0>9.0");
        user.screenshot("refusal");
        user.type("Mass", "3.4");
        assertThat(user.texts()).doesNotContain("at most 3.4");
        assertThat(dialog.get("Mass")).isEqualTo(3.4);
    }

    @Test
    void theProgramSetsWithoutCallbacks() {
        Dialog dialog =
                overlay.open("D", Spec.of(traced(field("Speed", 1f).max(5)), group("Fog", field("Density", 0.5))));
        dialog.set("Speed", 7);
        dialog.set("Density", 0.25);
        dialog.status("Ready");
        assertThat(user.texts("D")).contains("7.000", "0.250", "Ready");
        assertThat(dialog.get("Fog.Density")).isEqualTo(0.25);
        assertThat(events).isEmpty();
        assertThat(dialog.get("Speed", float.class)).isEqualTo(7f);
        assertThatThrownBy(() -> dialog.get("Speed", double.class))
                .hasMessage("Field \"Speed\": it holds a Float, not a double");
        assertThatThrownBy(() -> dialog.get("Sped")).hasMessageContaining("no field \"Sped\". Nearest: \"Speed\"");
        assertThatThrownBy(() -> dialog.set("Speed", "fast")).hasMessage("Field \"Speed\": \"fast\" is not a number");
    }

    @Test
    void theProgramLearnsWhoClosedIt() {
        Dialog first = overlay.open("First", Spec.of(field("A", 1)));
        Dialog second = overlay.open("Second", Spec.of(field("B", 1)));
        user.closeWindow("First");
        second.close();
        assertThat(user.windows()).doesNotContain("First", "Second");
        assertThat(first.isCloseRequested()).isTrue();
        assertThat(second.isCloseRequested()).isFalse();
    }

    @Test
    void escapeLeavesTheEntryAndThenClosesTheRaisedDialog() {
        Dialog first = overlay.open("First", Spec.of(field("A", 1)));
        Dialog second = overlay.open("Second", Spec.of(field("B", 1)));
        user.click("B", 0).replace("5").press("Escape");
        assertThat(second.isOpen()).isTrue();
        assertThat(second.get("B")).isEqualTo(1);
        first.raise();
        user.frames(2).press("Escape");
        assertThat(first.isOpen()).isFalse();
        assertThat(second.isOpen()).isTrue();
    }

    @Test
    void pendingEditsAreNotLostByASlip() {
        Dialog dialog = overlay.open("D", Spec.of(field("On", false)).staged());
        user.click("On").press("Escape");
        assertThat(user.texts("notices")).containsExactly("First apply or revert 1 pending edit in D");
        user.closeWindow("D").click("No");
        assertThat(dialog.isOpen()).isTrue();
        user.closeWindow("D").click("Yes");
        assertThat(dialog.isOpen()).isFalse();
    }

    @Test
    void tabMovesBetweenFieldsAndComponents() {
        user.frame();
        Vector2f size = new Vector2f();
        Dialog dialog = overlay.open(
                "D", Spec.of(field("A", 1), field("Fixed", 0).readOnly(), field("Size", size), field("Name", "")));
        user.frames(2)
                .press("Tab")
                .write("5")
                .press("Tab")
                .write("6")
                .press("Tab")
                .write("7")
                .press("Tab")
                .write("x");
        user.press("Shift+Tab").write("8").press("Enter");
        assertThat(List.of(dialog.get("A"), size, dialog.get("Name"))).containsExactly(5, new Vector2f(6, 8), "x");
    }

    @Test
    void tabScrollsToAFieldThatIsOutOfView() {
        int[] values = new int[200];
        overlay.inspect("D", values);
        user.click("[0]", 0);
        for (int i = 0; i < 40; i++) {
            user.press("Tab");
        }
        user.write("9").press("Enter");
        assertThat(values[40]).isEqualTo(9);
    }

    @Test
    void aButtonGetsItsObjectAndItsDialog() {
        StringBuilder subject = new StringBuilder();
        Dialog dialog = overlay.open(
                "D",
                Spec.of(
                        text("Two\nlines").sameLine(),
                        button("Go", () -> events.add("go")),
                        button(subject, (it, from) -> it.append(from.key()))));
        user.click("Go").click("StringBuilder");
        assertThat(events).containsExactly("go");
        assertThat(subject).hasToString(dialog.key());
        assertThat(user.sight().word("D", "Go").area().x())
                .isGreaterThan(user.sight().word("D", "Two\nlines").area().x());
    }

    @Test
    void positionalRowsMakeTheSameFields() {
        Consumer<Change<?>> callback = change -> note("apply", change);
        Dialog dialog = overlay.open(
                "D",
                Spec.of(
                        row("Hello>>>"),
                        row("Go", (Runnable) () -> events.add("go")),
                        row("Mass", 2.34574563, callback, 3.4, 1.3, 2),
                        row(List.of("Material+->>>", "Clay", "Iron"), "Clay"),
                        row("On", true),
                        row(List.of("Size", "S", "M"), 0),
                        row(List.of("Extras", "Milk", "Lemon"), List.of(true, false), null, 1),
                        field("Literal+->>>", 1)));
        assertThat(user.shown("Hello")).isEqualTo("Go");
        assertThat(user.shown("Mass")).isEqualTo("2.35");
        assertThat(user.shown("Material")).isEqualTo("Clay On");
        user.click("Go").type("Mass", "3").choose("Material", "Iron").click("M").click("Lemon");
        assertThat(events).containsExactly("go", "apply Mass 2.34574563>3.0");
        assertThat(List.of(dialog.get("Material"), dialog.get("Size"))).containsExactly("Iron", 1);
        assertThat(user.texts()).contains("select at most 1", "Literal+->>>");
    }
}
