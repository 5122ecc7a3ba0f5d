### Opening and saving files. A $reason comes from the system or from a library, in its own words.

## Where an error is. $message is one of the errors below, or of another kind of file.

file-error = { $file }: { $message }
file-error-at-line = { $file }, line { $line }: { $message }
file-error-at-column = { $file }, line { $line }, column { $column }: { $message }
# A piece of a file that a message repeats.
file-quote = "{ $text }"
file-quote-cut-short = "{ $text }..."

## Kinds of file

file-is-spreadsheet = This is a spreadsheet. Make a ward of it first: wardrota-cli convert SHEET WARD.ron.
file-cannot-save-kind = wardrota cannot write this kind of file. End the name in .ron for the whole ward, or in .roster for the roster alone.
file-cannot-open-kind = wardrota cannot use a file with this ending. Choose a ward (.ron) or a benchmark (.ros, .xml, .txt).
file-cannot-take-roster-kind = wardrota cannot use a file with this ending. Choose a roster (.roster), a ward that has one (.ron) or a spreadsheet.
file-table-is-csv = The table is written as CSV. End the name in .csv.
file-table-failed = The table cannot be made: { $reason }.

## Reading

file-too-large = The file is over { $megabytes } MB, too large for a ward. Check that it is the right one.
file-is-folder = This is a folder. Choose a file in it.
file-not-ordinary = This is not an ordinary file. Save its contents in one.
file-missing = There is no such file. Check the name, and whether the file has been moved.
file-read-forbidden = You are not allowed to read this file. Ask its owner for access or a copy.
file-read-failed = The file cannot be read: { $reason }. Check the drive and try again.
file-too-many-values = The file has over { $most } values, too many for a ward. Check that it is the right one.
file-empty = The file is empty. Choose another, or restore it from a copy.
file-control-character = There is a control character here, so this is not a text file or it is damaged. Check that it is the right one, or restore it from a copy.
file-bad-encoding = A character here is not valid { $encoding }. Save the file in the UTF-8 encoding.

## Writing

file-in-use = This file is open in another program, such as Excel. Close it there and try again, or save under another name.
file-in-place-of-folder = A file stands where this folder should be. Choose another folder.
file-name-taken = A folder or a device has this name. Choose another.
file-read-only = This file is read-only. Save under another name.
file-link-circle = This name is a link that leads in a circle. Save under another name.
file-no-folder = Its folder does not exist, or its drive is not connected. Put that right, or save somewhere else.
file-write-forbidden = You are not allowed to write here. Save somewhere else.
file-disk-full = The disk is full. Make room, or save somewhere else.
file-drive-silent = Its drive does not answer. Connect it again, or save somewhere else.
file-write-failed = The file cannot be written: { $reason }. Save somewhere else.

## Names of files, without their endings

# The user's copy of a ward that someone else has changed. $number counts such copies.
file-name-copy =
    { $number ->
        [1] { $name } (my changes)
       *[other] { $name } (my changes { $number })
    }
# The copy that is kept when a ward file of an older format is saved over.
file-name-older-format =
    { $number ->
        [1] { $name } (format { $version })
       *[other] { $name } (format { $version }, copy { $number })
    }
file-name-recovered = Recovered ward

## The roster of another ward

file-roster-missing = This ward has no roster yet. Choose a file that has one.
file-roster-other-period = This roster is for { $roster }, and the ward for { $ward }. Choose a roster of the same period.
file-roster-misfit = This roster does not fit the ward that it is meant for. { $fault }

## The ward file

ward-file-too-large = The ward would take over { $megabytes } MB or { $values } values, and could not be opened again. Remove some of its versions.
ward-file-write-failed = The ward cannot be written: { $reason }. Undo the last change and save again.
ward-file-cut-off = The file ends before the ward does. If it was cut off, restore it from a copy; otherwise add the missing bracket or quotation mark.
ward-file-not-a-ward = This is not a ward file, which begins with "(format: 1,". Check that it is the right file and has the right ending.
ward-file-not-a-date = This is not a date. Write year, month and day, as in "2027-03-01".
ward-file-field-missing = The field `{ $field }` is missing from the entry that ends here. Add it.
ward-file-field-twice = The field `{ $field }` is given twice. Remove one.
ward-file-too-deep = The brackets are nested too deeply for a ward: over { $most } levels. Remove the needless ones.
ward-file-text-after-end = There is more text after the end of the ward. Remove it, or the bracket that closes the ward too early.
ward-file-decimals = This number cannot have decimals. Give a whole number.
ward-file-comma-missing = A comma or a closing bracket is missing here or just before. Add it.
ward-file-number-range = This number is negative or too large. Give one that fits.
ward-file-values-missing =
    { $count ->
        [one] These brackets hold only { $count } value. Add the rest.
       *[other] These brackets hold only { $count } values. Add the rest.
    }
ward-file-backslash = A backslash in text must be written twice. Add one.
ward-file-other-error = { $reason }. Correct it, or restore the file from a copy.
ward-file-expected-integer = Something else stands where a whole number belongs. Correct it.
ward-file-expected-number = Something else stands where a number without quotation marks belongs. Correct it.
ward-file-expected-map = Something else stands where a table in curly brackets belongs. Correct it.
ward-file-expected-string = Something else stands where text in straight double quotation marks belongs. Correct it.
# "true" and "false" are words of the file, and are not translated.
ward-file-expected-boolean = Something else stands where true or false belongs. Correct it.
ward-file-expected-list = Something else stands where a list in square brackets belongs. Correct it.
ward-file-expected-colon = Something else stands where a colon belongs. Correct it.
ward-file-expected-name = Something else stands where a name without quotation marks belongs. Correct it.
ward-file-expected-bracket = Something else stands where an opening round bracket belongs. Correct it.
# $remedy is one of the two sentences after these.
ward-file-unknown-field = There is no field { $name } here. { $remedy }
ward-file-unknown-choice = There is no choice { $name } here. { $remedy }
ward-file-perhaps = Perhaps you mean "{ $name }".
ward-file-use-one-of = Use { $names }.
