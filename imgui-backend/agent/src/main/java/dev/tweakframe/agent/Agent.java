package dev.tweakframe.agent;

import dev.tweakframe.agent.load.IsolatedLoader;
import dev.tweakframe.agent.report.Messages;
import java.lang.instrument.Instrumentation;

/** Starts the parts of the agent, before the game's {@code main}. A part that fails leaves the others working. */
public final class Agent {
    private Agent() {}

    /** Called by {@code Premain}, through reflection. */
    public static void start(String optionText, Instrumentation instrumentation) throws ReflectiveOperationException {
        Messages messages = new Messages(System.err);
        AgentOptions.parse(optionText, messages);
        BootClasses.define((IsolatedLoader) Agent.class.getClassLoader(), instrumentation);
    }
}
