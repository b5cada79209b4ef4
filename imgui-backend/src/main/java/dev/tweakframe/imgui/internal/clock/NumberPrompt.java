package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.widget.TextBox;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.text.NumberText;
import imgui.ImGui;
import java.util.function.DoubleConsumer;

/** The content of a popup that asks for one number. Whoever gets the answer may refuse it with a {@link Refusal}. */
final class NumberPrompt implements Runnable {
    private final Ui ui;
    private final String question;
    private final DoubleConsumer answer;
    private final TextBox box;
    private String problem = "";

    NumberPrompt(Ui ui, String question, DoubleConsumer answer) {
        this.ui = ui;
        this.question = question;
        this.answer = answer;
        box = new TextBox(ui, "a number, then Enter");
        box.focus();
    }

    @Override
    public void run() {
        float width = ui.theme.px(200);
        ui.text.paragraph(question, width, Theme.LABEL);
        box.draw(ImGui.getCursorScreenPosX(), ImGui.getCursorScreenPosY(), width);
        if (!problem.isEmpty()) {
            ui.text.paragraph(problem, width, Theme.ERROR);
        }
        if (box.wasEscaped()) {
            ui.popup.close();
        } else if (box.wasEntered()) {
            submit();
        }
    }

    private void submit() {
        try {
            double number = NumberText.parse(box.text()).doubleValue();

            answer.accept(number);
            ui.popup.close();
        } catch (Refusal refusal) {
            problem = refusal.reason();
            box.focus();
        }
    }
}
