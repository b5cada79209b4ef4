package dev.tweakframe.agent.game;

import java.util.List;

/** Tells well-known libraries by their packages, which works in a jar that holds the game together with them. */
final class Libraries {
    /** They time frames and animations for the game. */
    private static final List<String> ENGINES = packages("""
            com/badlogic/gdx/ com/badlogic/ashley/ com/jme3/ com/simsilica/
            org/dyn4j/ org/jbox2d/ com/bulletphysics/ com/artemis/ kotlin/time/
            """);

    /** They use the time for logs, time-outs and the like, or not at all. */
    private static final List<String> OTHERS = packages("""
            java/ javax/ jdk/ sun/ com/sun/ kotlin/ kotlinx/ scala/ groovy/ org/codehaus/ clojure/
            dev/tweakframe/ org/lwjgl/ org/joml/ imgui/ com/jcraft/ javazoom/ org/objectweb/ net/bytebuddy/
            org/slf4j/ ch/qos/ org/tinylog/ org/apache/ com/google/ com/fasterxml/ org/yaml/ it/unimi/
            io/netty/ okhttp3/ okio/ com/esotericsoftware/kryo/ com/esotericsoftware/kryonet/ org/sqlite/
            org/junit/ org/gradle/ com/intellij/ org/jetbrains/ org/eclipse/ org/jacoco/ org/openjdk/
            """);

    private Libraries() {}

    static boolean keepsRealTime(String internalName) {
        return isIn(OTHERS, internalName) && !isIn(ENGINES, internalName);
    }

    static boolean contain(String internalName) {
        return isIn(ENGINES, internalName) || isIn(OTHERS, internalName);
    }

    private static boolean isIn(List<String> packages, String internalName) {
        for (String prefix : packages) {
            if (internalName.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    private static List<String> packages(String words) {
        return List.of(words.strip().split("\\s+"));
    }
}
