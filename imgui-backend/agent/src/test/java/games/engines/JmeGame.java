package games.engines;

import com.jme3.app.SimpleApplication;
import com.jme3.system.AppSettings;

/** A jMonkeyEngine game with the fly camera, which disables the cursor. */
public final class JmeGame extends SimpleApplication {
    static volatile String order = "";
    static volatile int frames;
    static volatile double seconds;
    static volatile String direction;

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
        frames++;
        String next = order;
        if (!next.isEmpty()) {
            order = "";
            if (next.equals("restart")) {
                restart();
            } else {
                stop();
            }
        }
    }
}
