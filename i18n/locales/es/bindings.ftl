# Typed bindings. Model-translated.

cli-generate = Mostrar tipos de Rust o TypeScript para las respuestas de un formulario
cli-generate-lang = El lenguaje de los tipos
bindings-heading = Escrito por `jbml generate` a partir del formulario «{ $form }». Cambia el formulario, no este archivo.
bindings-answers = Las respuestas válidas del formulario «{ $form }», tal como `jbml validate` las muestra en `values`.
bindings-number = Un número como `12.50`, guardado como texto para que no se pierda ningún dígito.
bindings-one-or-many = Las respuestas de los controles que comparten un nombre.
