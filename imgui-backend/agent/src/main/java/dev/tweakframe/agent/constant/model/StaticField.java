package dev.tweakframe.agent.constant.model;

import java.util.List;

/**
 * A static field that is no constant, but is initialised from constants alone: {@code static float drag = 0.9f}, or
 * {@code static final Vector2 GRAVITY = new Vector2(0, -12)}. Its initialiser runs only once, so an edit updates the field.
 *
 * @param className the internal name of the class that declares it
 * @param type the internal name of the class of its object; empty for a field of a primitive type
 * @param constructor the descriptor of the constructor that makes that object, which only fills in fields; else empty
 * @param arguments those of the constructor, or the one value of a primitive field
 */
public record StaticField(String className, String name, String type, String constructor, List<Formula> arguments) {}
