### What an edit did, where that is not what the user may expect.

remark-not-employed = { $name } is not on the staff on { $day }.
remark-pins-kept =
    { $count ->
        [one] { $count } cell stayed as pinned. To change a pin, select it and type.
       *[other] { $count } cells stayed as pinned. To change a pin, select it and type.
    }
remark-always-pinned = { $shift } is always pinned. To remove it, press Delete.
remark-sick-code-added = The ward had no code for sickness, so { $code } is added. It counts the hours of the shift that is missed, which you can change under Shifts.
remark-has-own-hours = { $name } has times or hours of their own on { $day }, so that cell stays pinned. To remove them, choose Times and hours.
remark-no-room-for-night = { $name }'s night on { $day } was not entered, because its other half would fall on a pinned day or outside their time on the staff.
remark-nights-completed =
    { $count ->
        [one] A night takes two cells, so { $count } cell differs from what you entered.
       *[other] A night takes two cells, so { $count } cells differ from what you entered.
    }
# The code and the name that it gets.
new-sick-code = SK
new-sick-name = Sick leave

## What goes when a nurse, a shift or a skill is removed. Each is an item of a list.

loss-roster-shifts =
    { $count ->
        [one] { $count } shift in the roster
       *[other] { $count } shifts in the roster
    }
loss-history-shifts =
    { $count ->
        [one] { $count } shift in the last period
       *[other] { $count } shifts in the last period
    }
loss-published-shifts =
    { $count ->
        [one] { $count } shift in the record of publishing, which will not be marked as changed
       *[other] { $count } shifts in the record of publishing, which will not be marked as changed
    }
loss-versions =
    { $count ->
        [one] { $count } version
       *[other] { $count } versions
    }
loss-pinned-days =
    { $count ->
        [one] { $count } pinned day
       *[other] { $count } pinned days
    }
loss-requests =
    { $count ->
        [one] { $count } request
       *[other] { $count } requests
    }
loss-notes =
    { $count ->
        [one] { $count } note
       *[other] { $count } notes
    }
loss-cover-lines =
    { $count ->
        [one] { $count } line of cover
       *[other] { $count } lines of cover
    }
loss-staff-mentions =
    { $count ->
        [one] { $count } mention in the list of staff
       *[other] { $count } mentions in the list of staff
    }
loss-mention-in-rule = a mention in the rule "{ $title }"
loss-rule = the rule "{ $title }"
