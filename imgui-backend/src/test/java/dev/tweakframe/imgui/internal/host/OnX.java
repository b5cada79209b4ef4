package dev.tweakframe.imgui.internal.host;

import dev.tweakframe.imgui.testing.GlWindow;
import dev.tweakframe.imgui.testing.Xdotool;
import dev.tweakframe.imgui.testing.Xvfb;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/** For tests with real input: a server for the class, and a new stage for each test. */
abstract class OnX {
    static final int SCENE_X = 400;
    static final int SCENE_Y = 280;

    static Xvfb server;
    static Xdotool user;
    Stage stage;

    @BeforeAll
    static void startServer() {
        server = Xvfb.start();
        user = server.xdotool();
    }

    @AfterAll
    static void stopServer() {
        if (server != null) {
            server.close();
        }
    }

    @BeforeEach
    void openStage() {
        user.move(SCENE_X, SCENE_Y);
        stage = new Stage(GlWindow.on(server, 480, 320));
    }

    @AfterEach
    void closeStage() {
        if (stage != null) {
            stage.close();
        }
    }

    /** Moves and clicks between two frames, then lets the frames run. */
    void click(Panel.Spot spot) {
        user.click(spot.x, spot.y);
        stage.settle();
    }

    void key(String keys) {
        user.key(keys);
        stage.settle();
    }
}
