### Errors of the library, for a programmer who calls it.
# What an error calls a ward that was given as text, in place of a file's name.
library-ward-text = ward text
library-no-method = There is no method "{ $name }". `wardrota::methods` lists them.
library-method-failed = The method { $name } failed: { $reason }. Try another.
# A $reason for which a method failed.
library-ended-early = it ended early
library-pinned = { $nurse } has a pin on { $date }. Unpin it first.
library-nothing-to-freeze = There is no roster to freeze. Make one first.
library-no-nurse = There is no nurse with the id "{ $id }". `Ward::nurses` lists them.
library-no-code = There is no code "{ $code }". Use { $codes }.
