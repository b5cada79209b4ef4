package games.engines;

import com.jme3.app.SimpleApplication;
import com.jme3.math.Vector3f;
import com.jme3.system.AppSettings;

/** A jMonkeyEngine game with the fly camera, which disables the cursor. */
public final class JmeGame extends SimpleApplication {
    static volatile String order = "";
    static volatile int frames;
    static volatile double seconds;
    static volatile String direction;
    static volatile float heroX;

    private final Hero hero = new Hero();

    /** The camera is 10 units from the origin, and sees 45 degrees from top to bottom. */
    static final class Hero {
        final Vector3f position = new Vector3f(4, -2, 0);
    }

    public static void main(String[] arguments) {
        AppSettings settings = new AppSettings(true);
        settings.setResolution(640, 280);
        settings.setCenterWindow(false);
        settings.setFrameRate(400);
        settings.setAudioRenderer(null);
        JmeGame game = new JmeGame();
        game.setSettings(settings);
        game.start();
    }

    @Override
    public void simpleInitApp() {}

    @Override
    @SuppressWarnings("NonAtomicVolatileUpdate") // Only this thread writes them.
    public void simpleUpdate(float elapsed) {
        seconds += elapsed;
        direction = cam.getDirection().toString();
        heroX = hero.position.x;
        frames++;
        String next = order;
        if (!next.isEmpty()) {
            order = "";
            switch (next) {
                case "look at the origin" -> cam.lookAt(Vector3f.ZERO, Vector3f.UNIT_Y);
                case "restart" -> restart();
                default -> stop();
            }
        }
    }
}
