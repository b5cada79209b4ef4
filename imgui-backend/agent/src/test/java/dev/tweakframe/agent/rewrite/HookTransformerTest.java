package dev.tweakframe.agent.rewrite;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.agent.game.GameClasses;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class HookTransformerTest {
    private final List<String> messages = new ArrayList<>();
    private final HookTransformer transformer =
            new HookTransformer(new GameClasses(null, type -> true, Set.of("org/lwjgl/demo/Voxels")), messages::add);
    private final ClassLoader game = new ClassLoader() {};

    @Test
    void onlyTheGamesClassesThatReadTheTimeAreChanged() throws IOException {
        assertThat(new String(transform("games/Stopwatches", classFile("Stopwatches")), ISO_8859_1))
                .contains("GameTime");
        assertThat(transform("games/World", classFile("World"))).isNull();
        assertThat(transform("io/netty/Deadlines", classFile("Stopwatches"))).isNull();
        assertThat(messages).isEmpty();
    }

    @Test
    void aClassInALibrarysPackageIsTheGamesIfItsSourceIsThere() throws IOException {
        assertThat(transform("org/lwjgl/demo/Voxels", classFile("Stopwatches"))).isNotNull();
        assertThat(transform("org/lwjgl/demo/Other", classFile("Stopwatches"))).isNull();
    }

    @Test
    void classesThatCannotBeReadStayAsTheyAreWithOneMessage() throws IOException {
        byte[] fromTheFuture = classFile("Stopwatches");
        fromTheFuture[7] = 120; // The major version.

        assertThat(transform("games/Stopwatches", fromTheFuture)).isNull();
        assertThat(transform("games/Other", fromTheFuture)).isNull();
        assertThat(messages).singleElement().asString().contains("games.Stopwatches", "version 120", "--release");
    }

    @Test
    void aWindowOfAnotherLibraryIsNamed() throws IOException {
        assertThat(transform("org/lwjgl/opengl/Display", classFile("World"))).isNull();
        assertThat(messages).singleElement().asString().contains("LWJGL 2", "gdx-backend-lwjgl3");
    }

    @Test
    void aTweakframeThatCannotShowConstantsIsNamed() throws IOException {
        transform(GameOverlayRewriter.OVERLAY, classFile("World"));
        assertThat(messages).isEmpty();

        ClassLoader withoutLiveConstants = new ClassLoader(null) {};
        transformer.transform(withoutLiveConstants, GameOverlayRewriter.OVERLAY, null, null, classFile("World"));
        assertThat(messages).singleElement().asString().contains("older than the agent", "Build the game with");
    }

    private byte[] transform(String name, byte[] classFile) {
        return transformer.transform(game, name, null, null, classFile);
    }

    private byte[] classFile(String name) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/games/" + name + ".class")) {
            return in.readAllBytes();
        }
    }
}
