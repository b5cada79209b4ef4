package games.engines;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.ScreenUtils;

/** A libGDX game with the default OpenGL settings. */
public final class GdxGame extends ApplicationAdapter {
    static volatile String order = "";
    static volatile int frames;
    static volatile boolean touched;
    static volatile double seconds;
    static volatile float shownGravity;
    static volatile float heroX;

    private float gravity = 10;
    final Hero hero = new Hero();

    @SuppressWarnings("UnusedVariable") // The test chooses it in the overlay.
    private OrthographicCamera camera;

    static final class Hero {
        final Vector2 position = new Vector2(15, -5);
        int age;
    }

    @Override
    public void create() {
        camera = new OrthographicCamera(64, 28);
    }

    public static void main(String[] arguments) {
        Lwjgl3ApplicationConfiguration config = new Lwjgl3ApplicationConfiguration();
        config.setWindowedMode(640, 280);
        config.setWindowPosition(0, 0);
        config.setForegroundFPS(400);
        config.disableAudio(true);
        new Lwjgl3Application(new GdxGame(), config);
        System.out.println("Game over");
    }

    @Override
    @SuppressWarnings("NonAtomicVolatileUpdate") // Only this thread writes them.
    public void render() {
        ScreenUtils.clear(0.2f, 0.4f, 0.6f, 1);
        seconds += Gdx.graphics.getDeltaTime();
        touched |= Gdx.input.isTouched() || Gdx.input.justTouched();
        shownGravity = gravity;
        heroX = hero.position.x;
        hero.age++;
        frames++;
        Gdx.graphics.setContinuousRendering(!order.equals("draw on demand"));
        if (order.equals("quit")) {
            Gdx.app.exit();
        }
    }
}
