package dev.tweakframe.imgui.internal.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ClipboardTest extends OnX {
    @Test
    void textTravelsToAndFromAnotherProgram() throws IOException {
        Xclip other = new Xclip(server);
        Panel panel = stage.attach();
        stage.settle();
        click(panel.entry);

        key("ctrl+v"); // The clipboard is empty, which GLFW must not report to the program.
        assertThat(panel.text.get()).isEmpty();

        other.copy("Жизнь 100%s");
        key("ctrl+v");
        assertThat(panel.text.get()).isEqualTo("Жизнь 100%s");

        user.type("!").key("ctrl+a");
        key("ctrl+c");
        assertThat(other.paste()).isEqualTo("Жизнь 100%s!");
    }
}
