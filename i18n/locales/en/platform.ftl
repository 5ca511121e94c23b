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
