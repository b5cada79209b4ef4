package dev.tweakframe.demos.bench.worlds;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.util.DefaultInstantiatorStrategy;
import com.jme3.material.Material;
import com.jme3.scene.Mesh;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Random;
import org.objenesis.strategy.StdInstantiatorStrategy;

/** What a programmer would use in place of the recorder: Kryo, writing a whole world with references on. */
public final class KryoPeer {
    private final Kryo kryo = new Kryo();
    private final Output output = new Output(1 << 20, -1);

    public KryoPeer() {
        kryo.setRegistrationRequired(false);
        kryo.setReferences(true);
        kryo.setInstantiatorStrategy(new DefaultInstantiatorStrategy(new StdInstantiatorStrategy()));
        for (Class<?> type : List.of(Random.class, Constructor.class, Mesh.class, Material.class)) {
            kryo.addDefaultSerializer(type, new Skipped());
        }
    }

    /** The world on libGDX is copied, since Kryo cannot write all of that engine's collections. */
    public void save(SpawningWorld world) {
        if (world instanceof GdxWorld) {
            kryo.copy(world);
        } else {
            output.reset();
            kryo.writeClassAndObject(output, world);
        }
    }

    private static final class Skipped extends Serializer<Object> {
        Skipped() {
            setImmutable(true);
        }

        @Override
        public void write(Kryo kryo, Output output, Object object) {}

        @Override
        public Object read(Kryo kryo, Input input, Class<?> type) {
            throw new UnsupportedOperationException("The benchmark only writes");
        }
    }
}
