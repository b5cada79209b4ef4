package dev.tweakframe.agent;

import dev.tweakframe.agent.game.GameClasses;
import dev.tweakframe.agent.report.Messages;

/** What the agent hands to its package {@code overlay}, which another class loader loads. */
public record AgentContext(AgentOptions options, Messages messages, GameClasses gameClasses) {}
