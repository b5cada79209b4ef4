/** What a program holds and hears from: open dialogs, bindings, changes and message boxes. */
package dev.tweakframe;
