package dev.tweakframe.demos.bench.worlds;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.ClasspathLocator;
import com.jme3.light.DirectionalLight;
import com.jme3.light.PointLight;
import com.jme3.material.Material;
import com.jme3.material.plugins.J3MLoader;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.AbstractControl;
import com.jme3.scene.shape.Box;
import java.util.Random;

/** Lit boxes that fly and spin in jMonkeyEngine's scene graph. A step changes about 30 numbers of each. */
public final class JmeWorld implements SpawningWorld {
    private static final AssetManager ASSETS = materialsOnly();

    private static final class Flight extends AbstractControl {
        final Vector3f velocity = new Vector3f();
        int stepsLeft;

        @Override
        protected void controlUpdate(float seconds) {
            spatial.move(velocity.x * seconds, velocity.y * seconds, 0);
            spatial.rotate(0, seconds, 0);
            if (--stepsLeft <= 0) {
                spatial.removeFromParent();
            }
        }

        @Override
        protected void controlRender(RenderManager renderer, ViewPort viewPort) {}
    }

    private final Node root = new Node("root");
    private final Node enemies = new Node("enemies");
    private final Mesh box = new Box(1, 1, 1);
    private final Material material = new Material(ASSETS, "Common/MatDefs/Light/Lighting.j3md");
    private final Random random = new Random(1);
    private final int population;
    private int nextId;

    public JmeWorld(int population) {
        this.population = population;
        material.setColor("Diffuse", ColorRGBA.Red.clone());
        root.attachChild(enemies);
        root.addLight(new DirectionalLight(new Vector3f(0, -1, 0)));
        root.addLight(new PointLight(new Vector3f(0, 5, 0), 10));
        spawnMissing();
    }

    /** The usual set-up warns of each loader that is in another jar. */
    private static AssetManager materialsOnly() {
        AssetManager assets = new DesktopAssetManager(false);
        assets.registerLocator("/", ClasspathLocator.class);
        assets.registerLoader(J3MLoader.class, "j3md");
        return assets;
    }

    private void spawnMissing() {
        while (enemies.getQuantity() < population) {
            Flight flight = new Flight();
            flight.velocity.set(random.nextFloat(), random.nextFloat(), 0);
            flight.stepsLeft = 1 + random.nextInt(LONGEST_LIFE);
            Geometry enemy = new Geometry("enemy" + nextId++, box);
            enemy.setMaterial(material);
            enemy.addControl(flight);
            enemies.attachChild(enemy);
        }
        root.updateGeometricState();
    }

    @Override
    public void step(double seconds) {
        root.updateLogicalState((float) seconds);
        spawnMissing();
    }

    @Override
    public long checksum() {
        long sum = 0;
        for (int i = 0; i < enemies.getQuantity(); i++) {
            Spatial enemy = enemies.getChild(i);
            sum = SpawningWorld.mix(sum + enemy.getName().hashCode(), enemy.getWorldTranslation().x);
            sum = SpawningWorld.mix(sum, enemy.getWorldRotation().getY());
        }
        return SpawningWorld.mix(sum, root.getWorldBound().getVolume());
    }
}
