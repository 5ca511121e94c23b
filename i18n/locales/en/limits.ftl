# Input that is past a limit.

json-malformed = this is not JSON: { $cause }
json-too-many = by line { $line } there are more than the limit of { $limit } values
json-too-deep = in line { $line } values are nested more than { $limit } deep
sheet-too-large = the table has more than the limit of { $rows } rows, { $columns } columns or { $cells } cells
bundle-too-large = the file has more than the limit of { $limit } lines and placeables
bundle-entry-too-large = `{ $key }` in { $locale } grows past the limit of { $depth } levels or { $megabytes } MB ({ $all } MB for all entries) once its references and variants are put in
limit-divide-hint = divide it into smaller parts
xml-too-large = the file has more than the limit of { $elements } elements, or of { $parts } with attributes, comments and runs of text
project-too-large = with this file, the project is past the limit of { $megabytes } MB, of { $elements } elements, or of { $parts } with attributes and runs of text
check-outgrown = with its subforms, lists, rows and looked-up text, `{ $form }` grows past the limit of { $items } items or { $megabytes } MB here
check-all-outgrown = with this form, the forms together grow past the limit of { $items } items or { $megabytes } MB
import-cli-more = { $count } more things were left out, and are not listed
logic-too-large = an expression may have at most { $limit } bytes
import-many-attributes = the tags up to line { $line } have too many attributes: the limit is one with { $limit }, or more with fewer
import-many-forms = the page has more than the limit of { $limit } forms; choose one
import-repeats = by line { $line }, the labels, descriptions and lists that fields refer to add up to more than the limit of { $megabytes } MB
import-form-too-large = the form would be past a limit: { $controls } controls, { $pixels } px or { $megabytes } MB
