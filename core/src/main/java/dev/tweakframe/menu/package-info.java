/** The main menu bar. Start at {@link dev.tweakframe.menu.Menus}. */
package dev.tweakframe.menu;
