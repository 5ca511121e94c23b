# Expressions: what is wrong with one, and what the functions do.

logic-number = a number
logic-text = text
logic-boolean = true or false
logic-date = a date, like '2030-12-31'
logic-moment = a time, like '{ $example }'
logic-list = a list
logic-want-value = a value
logic-want-operator = an operator
logic-want-id = an id

logic-meant = { $message }: did you mean `{ $meant }`?
logic-mismatch = this is { $found }, where { $wanted } is needed
logic-untyped = this is text, where a number is needed; set the control's DataType, or use `number(…)`
logic-untyped-column = this is a list of texts, where numbers are needed; set its column's DataType
logic-unexpected = expected { $wanted }, not `{ $found }`
logic-ends-early = expected { $wanted } after this
logic-no-operator = there is no operator `{ $found }`
logic-no-function = there is no function `{ $name }`
logic-arity = wrong number of arguments: write `{ $signature }`
logic-bad-number = `{ $found }` is not a number of up to 28 digits
logic-chained = comparisons cannot be chained; join them with `and`
logic-too-deep = this is nested more than { $limit } deep
logic-too-long = this has more than { $limit } operations in a row
logic-no-parts = `{ $id }` is neither a data table nor a subform, so no `.` can follow it
logic-no-value = `{ $id }` has no value; name an input, or a column as `table.column`
logic-bare-column = `{ $id }` is a column, and this is outside its table
logic-color = a colour cannot be calculated
logic-cycle = this depends on itself: { $cycle }
logic-hint = until it is mended, the expression has no effect
logic-answers-not-object = the answers must be a JSON object

function-if = One value if the condition is true, and the other if not.
function-empty = Whether there is no answer. An unticked box is empty.
function-round = Rounds half away from zero, to a whole number unless places are given.
function-abs = The number without its sign.
function-min = The least of some numbers or dates, or of a column.
function-max = The greatest of some numbers or dates, or of a column.
function-sum = Adds up numbers or a column.
function-avg = The mean of the numbers that are not empty.
function-count = How many values are not empty: filled cells, ticked boxes or chosen options.
function-len = The number of characters in a text.
function-concat = Joins values into one text.
function-contains = Whether a text has this part, or a list or column has this item.
function-number = The number that a text spells, or empty.
function-today = The date on which the form was opened.
function-days = The days from the first date to the second.
