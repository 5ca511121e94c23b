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
key-delete = Supr
key-escape = Esc
key-enter = Intro
key-pageup = RePág
key-pagedown = AvPág
key-left = ←
key-right = →
key-up = ↑
key-down = ↓
key-comma = Coma
key-plus = Más
key-minus = Menos

## The display

display-none = no hay pantalla, porque no se ha definido DISPLAY ni WAYLAND_DISPLAY.
    Inícialo desde un escritorio, o conéctate con `ssh -X`. El comando `jbml` no necesita pantalla.
display-unreachable = no se puede usar la pantalla { $variable }={ $value } ({ $cause }).
    Inícialo desde un escritorio, o conéctate con `ssh -X`. El comando `jbml` no necesita pantalla.
display-no-library = no se puede cargar { $files }.
display-no-opengl = falta OpenGL, o su controlador no funciona con esta pantalla.
display-no-fonts = aviso: no se puede cargar libfontconfig.so.1; el texto que necesite las fuentes del sistema se verá como recuadros.
display-install = En Debian y Ubuntu, ejecuta: sudo apt install { $packages }

## Man pages and completions

manual-completions = Imprime el script que completa los argumentos de jbml en este shell
manual-man-pages = Escribe en DIR las páginas de manual de jbml y jbml-designer
manual-environment =
    Entorno:
      JBML_LANGUAGE  El idioma de los mensajes: en, es o de
      JBML_TOKEN     El secreto para serve y publish
      JBML_DB        La base de datos, si no se indica --db
      NO_COLOR       Desactiva los colores
