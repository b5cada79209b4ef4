package dev.tweakframe.agent.constant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.agent.constant.source.SourceFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where sources are looked for when the user names none. */
class SourceFoldersTest {
    @TempDir
    Path folder;

    private void create(String... files) throws IOException {
        for (String file : files) {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.writeString(folder.resolve(file), "");
        }
    }

    @Test
    void findsEveryModuleOfAGradleProjectFromItsAssets() throws IOException {
        create(
                "game/settings.gradle",
                "game/core/src/A.java",
                "game/lwjgl3/build.gradle",
                "game/lwjgl3/src/main/java/B.java",
                "game/lwjgl3/src/test/java/C.java",
                "game/assets/a.png",
                "other/src/D.java");

        assertThat(SourceFolders.usual(folder.resolve("game/assets"), folder.resolve("game.jar")))
                .containsExactly(folder.resolve("game/core/src"), folder.resolve("game/lwjgl3/src/main/java"));
    }

    @Test
    void findsAMavenProjectFromItsJar() throws IOException {
        create(
                "game/pom.xml",
                "game/app/pom.xml",
                "game/app/target/app.jar",
                "game/model/src/main/java/A.java",
                "home/notes.txt");

        assertThat(SourceFolders.usual(folder.resolve("home"), folder.resolve("game/app/target/app.jar")))
                .containsExactly(folder.resolve("game/model/src/main/java"));
    }
}
