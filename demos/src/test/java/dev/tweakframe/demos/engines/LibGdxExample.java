package dev.tweakframe.demos.engines;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration.GLEmulation;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Graphics;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.graphics.glutils.ShapeRenderer;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.tweakframe.imgui.Overlay;

/** Tweakframe in a libGDX game on the LWJGL 3 back end: a box that W moves up, and an auto dialog on it. */
public class LibGdxExample extends ApplicationAdapter {
    static final class Box {
        final Vector2 size = new Vector2(120, 80);
        final Vector3 position = new Vector3(560, 200, 0);
        final Quaternion rotation = new Quaternion();
        final Color color = new Color(1, 0.6f, 0.2f, 1);
        String name = "Crate";
    }

    final Box box = new Box();
    private ShapeRenderer shapes;
    private Overlay overlay;

    public static void main(String[] args) {
        new Lwjgl3Application(new LibGdxExample(), configuration());
    }

    static Lwjgl3ApplicationConfiguration configuration() {
        Lwjgl3ApplicationConfiguration config = new Lwjgl3ApplicationConfiguration();
        config.setOpenGLEmulation(GLEmulation.GL30, 3, 2);
        config.setWindowedMode(800, 480);
        config.disableAudio(true);
        return config;
    }

    @Override
    public void create() {
        // libGDX's own shaders are written for OpenGL 2, which macOS does not offer together with 3.2.
        ShaderProgram.prependVertexCode = "#version 150\n#define attribute in\n#define varying out\n";
        ShaderProgram.prependFragmentCode =
                "#version 150\n#define varying in\n#define gl_FragColor pixel\nout vec4 pixel;\n";
        shapes = new ShapeRenderer();

        overlay = Overlay.attach(((Lwjgl3Graphics) Gdx.graphics).getWindow().getWindowHandle());
        overlay.onQuit(Gdx.app::exit);
        overlay.inspect("Box", box);
    }

    @Override
    public void render() {
        if (Gdx.input.isKeyPressed(Keys.W)) {
            box.position.y++;
        }
        ScreenUtils.clear(0.2f, 0.4f, 0.6f, 1);
        shapes.getTransformMatrix().set(box.position, box.rotation);
        shapes.updateMatrices();
        shapes.begin(ShapeRenderer.ShapeType.Filled);
        shapes.setColor(box.color);
        shapes.rect(-box.size.x / 2, -box.size.y / 2, box.size.x, box.size.y);
        shapes.end();
        overlay.render();
    }

    @Override
    public void dispose() {
        overlay.close();
        shapes.dispose();
    }
}
