/** Lists of fields for control and managed dialogs. Start at {@link dev.tweakframe.spec.Spec}. */
package dev.tweakframe.spec;
