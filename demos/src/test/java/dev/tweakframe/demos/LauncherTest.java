package dev.tweakframe.demos;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.testing.Jvm;
import dev.tweakframe.imgui.testing.Needs;
import dev.tweakframe.imgui.testing.Xvfb;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LauncherTest {
    private final Jvm jvm = new Jvm().variable("DISPLAY", "").variable("WAYLAND_DISPLAY", "");

    @TempDir
    private Path folder;

    @Test
    void withNoDisplayItSavesAPictureAndSaysWhere() throws IOException {
        Needs.openGl();
        Path file = folder.toRealPath().resolve("sandbox.png");

        assertThat(launch("--frames 5"))
                .endsWith("There is no display, so it ran offscreen. Saved " + file + "\nexit 0");
        assertShowsAnOverlay(file);
    }

    @Test
    void withADisplayItOpensAWindowAndSavesOnlyWhenAsked() throws IOException {
        try (Xvfb server = Xvfb.start()) {
            Needs.openGl(server);
            jvm.variable("DISPLAY", server.display());

            assertThat(launch("control --frames 2"))
                    .doesNotContain("error", "Saved")
                    .endsWith("exit 0");
            assertThat(folder).isEmptyDirectory();
            assertThat(launch("--screenshot new/shot.PNG control --frames 5"))
                    .doesNotContain("offscreen")
                    .endsWith("shot.PNG\nexit 0");
            assertShowsAnOverlay(folder.resolve("new/shot.PNG"));
        }
    }

    @Test
    void aDisplayThatCannotBeOpenedCountsAsNone() {
        Needs.openGl();
        try (Xvfb server = Xvfb.start()) {
            jvm.variable("DISPLAY", server.display() + ".9");

            assertThat(launch("control --frames 1")).contains("offscreen").endsWith("exit 0");
        }
    }

    @Test
    void itListsTheDemosAndExplainsItself() {
        assertThat(launch("--list").lines().map(line -> line.split(" ", 2)[0]))
                .startsWith("sandbox")
                .contains("control", "managed", "auto-list", "auto-object", "menu", "unmodified")
                .hasSize(Catalog.values().length + 2);
        assertThat(launch("sandbox --help"))
                .contains("Usage: demos/run", "--frames N", "--screenshot FILE.png", "--list")
                .endsWith("exit 0");
    }

    /** The agent's jar is built after the tests, so {@code .ci/run} is what runs this demo. */
    @Test
    void theUnmodifiedGameKnowsNothingOfTweakframe() throws IOException {
        try (Stream<Path> sources = Files.list(Path.of("src/main/java/unmodified"))) {
            assertThat(sources)
                    .isNotEmpty()
                    .allSatisfy(source -> assertThat(source).content(UTF_8).doesNotContainIgnoringCase("tweakframe"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sandbx                | There is no demo called sandbx
            sandbox menu          | Unexpected argument menu
            --fames 3             | Unexpected argument --fames
            --frames              | --frames needs a value
            --frames 0            | not 0
            --frames 99999999999  | from 1 to 999999999
            --screenshot shot.jpg | ends in .png, not shot.jpg
            """)
    void aBadArgumentIsNamed(String arguments, String message) {
        assertThat(launch(arguments))
                .contains(message)
                .doesNotContain("Exception")
                .endsWith("exit 2");
    }

    @Test
    void aPictureThatCannotBeSavedIsNamed() throws IOException {
        Needs.openGl();
        Files.createDirectory(folder.resolve("taken.png"));

        assertThat(launch("control --frames 1 --screenshot taken.png"))
                .contains("Cannot save taken.png", "it is a folder")
                .endsWith("exit 1");
    }

    @Test
    void withNoDriverItNamesThePackages() {
        Needs.openGl();
        jvm.variable(
                "__EGL_VENDOR_LIBRARY_FILENAMES", folder.resolve("none.json").toString());

        assertNamesThePackages();
    }

    @Test
    void withNoOpenGlLibraryItNamesThePackages() {
        Needs.openGl();
        jvm.option("-Dorg.lwjgl.opengl.libname=none").option("-Dorg.lwjgl.egl.libname=none");

        assertNamesThePackages();
    }

    private void assertNamesThePackages() {
        assertThat(launch("control"))
                .contains("apt-get install libegl1 libegl-mesa0 libgl1 libgl1-mesa-dri")
                .doesNotContain("\tat ")
                .endsWith("exit 1");
    }

    private static void assertShowsAnOverlay(Path file) throws IOException {
        BufferedImage image = ImageIO.read(file.toFile());
        assertThat(new int[] {image.getWidth(), image.getHeight()}).containsExactly(1280, 800);
        // Only the smoothed letters of a menu bar give the top of the picture so many shades.
        assertThat(Arrays.stream(image.getRGB(0, 0, 200, 24, null, 0, 200)).distinct())
                .hasSizeGreaterThan(20);
    }

    private String launch(String arguments) {
        return jvm.in(folder).run(Launcher.class, arguments.split(" ", -1));
    }
}
