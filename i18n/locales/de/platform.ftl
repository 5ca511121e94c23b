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
key-delete = Entf
key-escape = Esc
key-enter = Eingabe
key-pageup = Bild↑
key-pagedown = Bild↓
key-left = ←
key-right = →
key-up = ↑
key-down = ↓
key-comma = Komma
key-plus = Plus
key-minus = Minus

## The display

display-none = es gibt keine Anzeige, da weder DISPLAY noch WAYLAND_DISPLAY gesetzt ist.
    Starten Sie ihn von einem Desktop aus oder verbinden Sie sich mit `ssh -X`. Der Befehl `jbml` braucht keine Anzeige.
display-unreachable = die Anzeige { $variable }={ $value } ist nicht nutzbar ({ $cause }).
    Starten Sie ihn von einem Desktop aus oder verbinden Sie sich mit `ssh -X`. Der Befehl `jbml` braucht keine Anzeige.
display-no-library = { $files } kann nicht geladen werden.
display-no-opengl = OpenGL fehlt, oder sein Treiber funktioniert mit dieser Anzeige nicht.
display-no-fonts = Warnung: libfontconfig.so.1 kann nicht geladen werden; Text, der die Schriften des Systems braucht, erscheint als Kästchen.
display-install = Unter Debian und Ubuntu hilft: sudo apt install { $packages }

## Man pages and completions

manual-completions = Das Skript ausgeben, das die Argumente von jbml in dieser Shell vervollständigt
manual-man-pages = Die Handbuchseiten von jbml und jbml-designer in DIR schreiben
manual-environment =
    Umgebung:
      JBML_LANGUAGE  Die Sprache der Meldungen: en, es oder de
      JBML_TOKEN     Das Geheimnis für serve und publish
      JBML_DB        Die Datenbank, wenn --db fehlt
      NO_COLOR       Schaltet Farben ab
