# Typed bindings, and forms made from data.

cli-generate = Print Rust or TypeScript types for a form's answers
cli-generate-lang = The language of the types
bindings-heading = Written by `jbml generate` from the form “{ $form }”. Change the form, not this file.
bindings-answers = The valid answers of the form “{ $form }”, as `jbml validate` prints them under `values`.
bindings-number = A number such as `12.50`, kept as text so that no digit is lost.
bindings-one-or-many = The answers of controls that share a name.

## A form from a JSON Schema or a sample record

data-submit = Submit
data-choose-least = Choose at least { $count }.
data-choose-most = Choose at most { $count }.
data-above = Enter a number above { $bound }.
data-below = Enter a number below { $bound }.
data-no-fields = it gives no fields: it should hold a JSON object, an array of objects, or the JSON Schema of one
data-too-large = it is too large for one form: the limits are { $limit } inputs, and { $schemas } schemas or { $megabytes } MB with all that references repeat
data-cli-no-forms = `--form` chooses among the forms of an HTML page; a JSON file gives only one

## What was left out

data-loss = `{ $path }`: { $reason }
data-cycle = it contains itself
data-too-deep = it is nested too deeply
data-forbidden = the schema allows no value
data-reference = `{ $reference }` is not in this file
data-bad-key = a name cannot be empty, hold brackets or control characters, or start or end with a space
data-mixed = its values are of different kinds
data-empty-object = none of its properties gives a field
data-nested-array = an array inside an array has no control
data-keyword = the rule `{ $keyword }`
data-alternatives = the alternatives of `{ $keyword }` after the first
data-format = the check of the format `{ $format }`
data-no-zone = the time zone, which a calendar neither takes nor gives
data-list-length = room for more than { $count } values; copy an input to add some
data-refused = its `{ $attribute }`: { $reason }
data-not-loaded = the sample's value, which does not fit the control
data-not-unicode = any letters outside windows-1252, as which the file was read; if text looks wrong, save it as UTF-8
