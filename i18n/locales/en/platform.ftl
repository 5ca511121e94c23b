# What differs between systems, and what is installed with the programs.

## File names

name-has-character = Windows allows no { $character } in a name, as in `{ $name }`
name-is-device = Windows takes `{ $name }` for a device, and allows no file of that name
name-has-bad-end = Windows allows no name that ends in a dot or a space, as `{ $name }` does
name-differs-in-case = Windows and macOS cannot tell this file from { $other }
name-hint = rename it, so that the project works on every system

## Keys, but for macOS, which has symbols

key-ctrl = Ctrl
key-alt = Alt
key-shift = Shift
key-delete = Delete
key-escape = Escape
key-enter = Enter
key-pageup = PageUp
key-pagedown = PageDown
key-left = Left
key-right = Right
key-up = Up
key-down = Down
key-comma = Comma
key-plus = Plus
key-minus = Minus

## The display

display-none = there is no display, since neither DISPLAY nor WAYLAND_DISPLAY is set.
    Start it from a desktop, or connect with `ssh -X`. The `jbml` command needs no display.
display-unreachable = the display at { $variable }={ $value } cannot be used ({ $cause }).
    Start it from a desktop, or connect with `ssh -X`. The `jbml` command needs no display.
display-no-library = cannot load { $files }.
display-no-opengl = OpenGL is missing, or its driver does not work with this display.
display-no-fonts = warning: cannot load libfontconfig.so.1, so text that needs the system's fonts will show as boxes.
display-install = On Debian and Ubuntu, run: sudo apt install { $packages }

## Man pages and completions

manual-completions = Print the script that completes jbml's arguments in this shell
manual-man-pages = Write the man pages of jbml and jbml-designer into DIR
manual-environment =
    Environment:
      JBML_LANGUAGE  The language of messages: en, es or de
      JBML_TOKEN     The secret for serve and publish
      JBML_DB        The database, where --db is not given
      NO_COLOR       Turns colours off
