# Typed bindings, and forms made from data. Model-translated.

cli-generate = Mostrar tipos de Rust o TypeScript para las respuestas de un formulario
cli-generate-lang = El lenguaje de los tipos
bindings-heading = Escrito por `jbml generate` a partir del formulario «{ $form }». Cambia el formulario, no este archivo.
bindings-answers = Las respuestas válidas del formulario «{ $form }», tal como `jbml validate` las muestra en `values`.
bindings-number = Un número como `12.50`, guardado como texto para que no se pierda ningún dígito.
bindings-one-or-many = Las respuestas de los controles que comparten un nombre.

## A form from a JSON Schema or a sample record

data-submit = Enviar
data-choose-least = Elige al menos { $count }.
data-choose-most = Elige como máximo { $count }.
data-above = Escribe un número mayor que { $bound }.
data-below = Escribe un número menor que { $bound }.
data-no-fields = no da ningún campo: debe contener un objeto JSON, una lista de objetos o el JSON Schema de uno
data-too-large = es demasiado grande para un formulario: los límites son { $limit } campos y { $schemas } esquemas o { $megabytes } MB con todo lo que repiten las referencias
data-cli-no-forms = `--form` elige entre los formularios de una página HTML; un archivo JSON solo da uno

## What was left out

data-loss = `{ $path }`: { $reason }
data-cycle = se contiene a sí mismo
data-too-deep = está anidado a demasiada profundidad
data-forbidden = el esquema no admite ningún valor
data-reference = `{ $reference }` no está en este archivo
data-bad-key = un nombre no puede estar vacío, llevar corchetes o caracteres de control, ni empezar o acabar con un espacio
data-mixed = sus valores son de tipos distintos
data-empty-object = ninguna de sus propiedades da un campo
data-nested-array = no hay control para una lista dentro de otra
data-keyword = la regla `{ $keyword }`
data-alternatives = las alternativas de `{ $keyword }` después de la primera
data-format = la comprobación del formato `{ $format }`
data-no-zone = la zona horaria, que un calendario no recibe ni da
data-list-length = sitio para más de { $count } valores; copia un campo para añadirlo
data-refused = su `{ $attribute }`: { $reason }
data-not-loaded = el valor del ejemplo, que no encaja en el control
data-not-unicode = las letras ajenas a windows-1252, con la que se leyó el archivo; si el texto se ve mal, guárdalo como UTF-8
