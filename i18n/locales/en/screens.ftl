# The Rust API: screens and actions.

screens-near = Did you mean “{ $name }”?
screens-no-form = There is no form called “{ $name }”.
screens-no-field = The form “{ $form }” has no field “{ $name }”.
screens-column = “{ $name }” is a whole column, and one cell is needed here.
screens-unfit = { $operation } does not apply to “{ $name }”.
screens-refused = “{ $name }” cannot hold this value.
screens-full = The table “{ $name }” is full.
screens-root = The root element must be <{ $name }>.
screens-unknown = “{ $name }” in <{ $element }> is not known.
screens-stray = <{ $name }> does not belong in <{ $element }>.
screens-missing = <{ $element }> needs a <{ $name }> that is not empty.
screens-twice = “{ $name }” is given twice.
screens-order = An order must be a whole number.
screens-arguments = The arguments of “{ $name }” do not match: { $wanted } in its signature, and { $given } given.
screens-argument = Argument { $index } is missing, or not of the type that the method needs.
screens-path = “{ $path }” is no path of an action. Write one like /orders/save, in ASCII letters and digits.
screens-unmapped = The Struts configuration has no action with the path { $path }.
screens-undeclared = The signal “{ $name }” has not been declared.
screens-no-forward = The action has no forward called “{ $name }”.
screens-forward-loop = The actions forward to each other without end.
screens-expired = This page has expired
screens-expired-advice = Nothing was changed. Open the form again from where you started.
screens-failed = Something went wrong
screens-failed-advice = The server could not finish this. Go back and try again.
