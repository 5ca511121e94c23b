# Typed bindings.

cli-generate = Print Rust or TypeScript types for a form's answers
cli-generate-lang = The language of the types
bindings-heading = Written by `jbml generate` from the form “{ $form }”. Change the form, not this file.
bindings-answers = The valid answers of the form “{ $form }”, as `jbml validate` prints them under `values`.
bindings-number = A number such as `12.50`, kept as text so that no digit is lost.
bindings-one-or-many = The answers of controls that share a name.
