# Spanish, model-translated from ../en/platform.ftl.

## File names

name-has-character = Windows no admite { $character } en un nombre, como en `{ $name }`
name-is-device = Windows toma `{ $name }` por un dispositivo y no admite archivos con ese nombre
name-has-bad-end = Windows no admite nombres que acaben en punto o espacio, como `{ $name }`
name-differs-in-case = Windows y macOS no distinguen este archivo de { $other }
name-hint = cámbiale el nombre para que el proyecto funcione en todos los sistemas

## Keys, but for macOS, which has symbols

key-ctrl = Ctrl
key-alt = Alt
key-shift = Mayús
