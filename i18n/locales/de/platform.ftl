# German, model-translated from ../en/platform.ftl.

## File names

name-has-character = Windows erlaubt kein { $character } in einem Namen wie `{ $name }`
name-is-device = Windows hält `{ $name }` für ein Gerät und erlaubt keine Datei dieses Namens
name-has-bad-end = Windows erlaubt keinen Namen, der wie `{ $name }` auf einen Punkt oder ein Leerzeichen endet
name-differs-in-case = Windows und macOS können diese Datei nicht von { $other } unterscheiden
name-hint = wählen Sie einen anderen Namen, damit das Projekt auf jedem System funktioniert

## Keys, but for macOS, which has symbols

key-ctrl = Strg
key-alt = Alt
key-shift = Umschalt
