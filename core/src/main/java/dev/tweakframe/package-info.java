/** The types that a program gets back or implements: dialogs, bindings, changes, controls and message boxes. */
package dev.tweakframe;
