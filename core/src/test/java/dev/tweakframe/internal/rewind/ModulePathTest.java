package dev.tweakframe.internal.rewind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.clock.Recording;
import dev.tweakframe.internal.clock.Rig;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;

class ModulePathTest {
    private static Class<?> inItsModule(Class<?> type) throws URISyntaxException, ClassNotFoundException {
        Path jar =
                Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
        ModuleLayer boot = ModuleLayer.boot();
        Configuration joml = boot.configuration().resolve(ModuleFinder.of(jar), ModuleFinder.of(), Set.of("org.joml"));
        return boot.defineModulesWithOneLoader(joml, ClassLoader.getPlatformClassLoader())
                .findLoader("org.joml")
                .loadClass(type.getName());
    }

    @Test
    void aJomlMatrixIsRestoredThoughItsFieldsAreClosed() throws ReflectiveOperationException, URISyntaxException {
        Class<?> type = inItsModule(Matrix4f.class);
        assertThat(type.getDeclaredField("m30").trySetAccessible()).isFalse();
        Object matrix = type.getConstructor().newInstance();
        Rig rig = new Rig();
        Recording recording = rig.clock.record(List.of(matrix));

        type.getMethod("translate", float.class, float.class, float.class).invoke(matrix, 1f, 2f, 3f);
        rig.clock.reportStep(Rig.STEP);
        rig.clock.rewind(1);

        assertThat(recording.uncaptured()).isEmpty();
        assertThat(matrix).isEqualTo(type.getConstructor().newInstance());
        assertThat(type.getMethod("properties").invoke(matrix)).isEqualTo(new Matrix4f().properties());
    }
}
