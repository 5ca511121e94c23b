# What the visitor of a form reads.

form-required = Fill in this field.
form-required-tick = Tick this box to continue.
form-required-choice = Choose an option.
form-required-file = Choose a file.
form-email = Enter an email address, like name@example.com.
form-url = Enter a web address, like https://example.com.
form-phone = Enter a phone number, like +1 555 0100.
form-color = Enter a colour, like #2f5fe8.
form-integer = Enter a whole number.
form-decimal = Enter a number, like { $example }.
form-currency = Enter an amount, like { $example }.
form-ambiguous = This can be read in two ways. Leave out the thousands separator, and write decimals like { $example }.
form-date = Enter a complete and real date or time.
form-min = Enter { $limit } or more.
form-max = Enter { $limit } or less.
form-step = Enter a number in steps of { $limit }.
form-earliest = Choose { $limit } or later.
form-latest = Choose { $limit } or earlier.
form-interval = Choose one of the dates or times on offer.
form-minLength = Use { $limit } or more characters.
form-maxLength = Use { $limit } or fewer characters.
form-pattern = Enter this in the format asked for.
form-validIf = Check this answer.
form-option = Choose one of the options on offer.
form-type = This is not the kind of answer that this field takes.
form-minRows = Fill in { $limit } or more rows.
form-maxRows = Fill in { $limit } or fewer rows.
form-accept = Choose a file of this kind: { $limit }.
form-maxSize = Choose a file of { $limit } or less.

form-add-row = Add row
form-remove-row = Remove row
form-move-up = Move up row
form-move-down = Move down row
form-paste-left-out = Pasted values that did not fit: { $limit }.
form-total-sum = Total
form-total-avg = Average
form-total-min = Least
form-total-max = Greatest
form-total-count = Count
form-row = row
form-back = Back
form-next = Next

form-thanks = Thank you
form-stored = Your answers have been received.
form-again = Fill in the form again
form-not-sent = Not sent yet. Check the marked fields.
form-file-again = Choose the file again.
form-not-stored = Your answers were not stored
form-too-large = This is too much to send at once. Go back, and choose smaller files or shorten your answers.

form-preview-submitted = Submitted values
form-preview-note = This is a preview: nothing was sent or stored.
form-preview-close = Close
form-preview-missing = There is no form at this address now. It may have been renamed or deleted, or its file has an error.
