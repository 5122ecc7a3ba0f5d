//! Which day a night belongs to, and nights that take two cells.

use super::{check, open, with};
use crate::assist::{Absence, Swap};
use crate::io::Opened;
use crate::model::{Model, Origin};
use crate::report::{Totals, following, next_period};
use crate::score::assess;
use crate::test_support::{Dice, Sketch};
use crate::ward::cells::{self, Pins, Remark};
use crate::ward::{Cell, Code, Shift, Ward};

const JOINED: (&str, &str) = (r#"groups: ["nights"]"#, r#"groups: ["nights"], second_cell: "M""#);

const TWO_CELLS: &str = r#"
    (code: "D", name: "Day", time: ("08:30", "17:00"), paid: "7:45"),
    (code: "N", name: "Night", time: ("16:30", "00:00"), paid: "7:15", groups: ["nights"], second_cell: "M"),
    (code: "M", name: "Morning", time: ("00:00", "09:00"), paid: "7:15"),
    (code: "A", name: "Annual leave", kind: Leave, paid: "7:45")"#;

const SLEEP_DAY: &str = r#"
    (code: "D", name: "Day", time: ("08:30", "17:00"), paid: "7:45"),
    (code: "N", name: "Night", time: ("16:30", "09:00"), paid: "14:30", groups: ["nights"], second_cell: "M"),
    (code: "M", name: "Sleep day")"#;

fn two_cells() -> Sketch {
    Sketch::new().shifts(TWO_CELLS)
}

fn rows(ward: &Ward) -> Vec<String> {
    let grid = ward.grid();
    let row = |nurse| grid.row(nurse).iter().map(|&code| ward.code_text(code)).collect();
    (0..ward.nurses.len()).map(row).collect()
}

/// Types one code a day into the first row, and passes over each `?`.
fn typed(row: &str, codes: &str) -> (String, Option<Remark>) {
    let mut ward = two_cells().check(&[row]).ward;
    let given = codes.chars().zip(0..).filter(|(code, _)| *code != '?');
    let given =
        given.map(|(code, day)| (Cell { nurse: 0, day }, ward.code(&code.to_string()).unwrap()));
    let given: Vec<(Cell, Code)> = given.collect();
    let remark = cells::fill(&mut ward, &given, Pins::Rewrite);
    (rows(&ward).remove(0), remark)
}

fn is_whole(ward: &Ward) -> bool {
    let violations = assess(&Model::new(ward).unwrap(), &ward.grid()).violations;
    violations.iter().all(|it| !matches!(it.origin, Origin::WholeNight | Origin::Domain))
}

#[test]
fn for_night_staff_the_weekend_is_friday_and_saturday_night() {
    let checked = check("weekend-nights", &[with("calendar: (weekend_nights: Ending)")]);
    let weekends =
        Totals::of(&checked.ward, &checked.ward.grid()).into_iter().map(|it| it.weekends);
    assert_eq!(weekends.collect::<Vec<_>>(), [4, 0, 2]);
    assert!(checked.said().starts_with("Ada works 4 weekends in this period. The limit is 2."));
    assert!(checked.violations.iter().all(|violation| violation.nurses == [0]));
    assert_eq!(checked.score.penalty, 4 * 100, "each of Ada's is half a weekend");
}

#[test]
fn the_night_into_a_holiday_can_count_as_that_holiday() {
    let broken = |nights: &str| {
        let calendar = format!(r#"holidays: [(date: "2027-03-03")], holiday_nights: {nights}"#);
        let ward = Sketch::of("Never(of: Work, on: Holidays)").calendar(&calendar);
        ["-N--", "--N-", "--E-", "-L--"].map(|row| ward.penalty(&[row]))
    };
    assert_eq!(broken("Starting"), [0, 1, 1, 0]);
    assert_eq!(broken("Ending"), [1, 0, 1, 0]);
    assert_eq!(broken("Both"), [1, 1, 1, 0]);
}

#[test]
fn the_day_on_which_a_long_night_ends_is_not_a_day_off() {
    assert!(check("morning-after", &[]).violations.is_empty());
    for setting in ["NoDayOff", "NoDayOffAfterLongNights"] {
        let checked =
            check("morning-after", &[with(&format!("calendar: (morning_after: {setting})"))]);
        assert_eq!(
            checked.said(),
            "Ada works 28 days in a row, 1 to 28 March. The limit is 5.\n\
             Ada has no days off in this period. The minimum is 7."
        );
        assert!(checked.ward.roster[0].1.starts_with("D D N - D"));
    }
    let short_nights = Sketch::of("Count(of: Off, least: 1)");
    assert_eq!(short_nights.calendar("morning_after: NoDayOffAfterLongNights").penalty(&["N-"]), 0);
}

#[test]
fn days_off_after_nights_begin_once_the_morning_after_is_over() {
    let ward = Sketch::of(r#"DaysOffAfter(of: Group("nights"), days: 2)"#)
        .calendar("morning_after: NoDayOff");
    assert_eq!(["NNE", "N-E", "N--E", "N---E"].map(|row| ward.penalty(&[row])), [2, 2, 1, 0]);
    let ward = Sketch::of(r#"Rest(hours: "30")"#).calendar("morning_after: NoDayOff");
    assert_eq!(["N-E", "N-L"].map(|row| ward.penalty(&[row])), [7, 0]);
}

#[test]
fn a_pinned_day_off_is_kept_clear_of_the_night_before() {
    let ward = (Sketch::new().calendar("morning_after: NoDayOff").pins(0, "?-?").pins(1, "??-"))
        .add("cover", r#"(of: Shift("N"), min: (1, Must), max: (1, Must))"#);
    let solved = ward.solve(3, 3);
    assert!(solved.score.keeps_every_must(), "{}", solved.said());
    assert_eq!([&solved.rows[0][..1], &solved.rows[1][1..2]].map(|code| code == "N"), [false; 2]);
}

#[test]
fn a_night_in_two_cells_is_one_duty() {
    assert!(check("night-in-two-cells", &[]).said().contains("no rest between N"));
    let checked = check("night-in-two-cells", &[JOINED]);
    assert_eq!(checked.said(), "");
    let totals = Totals::of(&checked.ward, &checked.ward.grid())[0];
    assert_eq!((totals.nights, totals.minutes), (1, 3 * 465 + 2 * 435));
}

#[test]
fn a_parted_night_is_a_broken_must_in_plain_words() {
    assert_eq!(
        two_cells().says(&["ND-M"]),
        "Ana has Night on Monday 1 March and then Day, but that night goes on as Morning.\n\
         Ana has Morning on Thursday 4 March without the night before it."
    );
}

#[test]
fn rules_count_a_night_in_two_cells_once_and_rest_from_its_end() {
    for shifts in [TWO_CELLS, SLEEP_DAY] {
        let penalty = |kind: &str, row: &str| {
            let checked = Sketch::of(kind).shifts(shifts).check(&[row]);
            assert!(checked.score.keeps_every_must(), "{}", checked.said());
            checked.score.penalty
        };
        let run = r#"Run(of: Group("nights"), least: 2, most: 2)"#;
        assert_eq!(
            ["-NM-", "-NMNM-", "-NMNMNM-", "-NMNMNMN"].map(|row| penalty(run, row)),
            [1, 0, 1, 2]
        );
        let rest = r#"RestAfter(of: Group("nights"), run: 2, hours: "48")"#;
        assert_eq!(
            ["NMD", "NMNMD", "NMNM-D", "NMNM--D"].map(|row| penalty(rest, row)),
            [0, 25, 1, 0]
        );
        assert_eq!(["NMD", "NMNM"].map(|row| penalty(r#"Rest(hours: "24")"#, row)), [1, 0]);
        let off = r#"DaysOffAfter(of: Group("nights"), days: 1)"#;
        assert_eq!(["NMD", "NM-D", "NMNM-"].map(|row| penalty(off, row)), [1, 0, 0]);
        let gap = r#"Gap(of: Group("nights"), least: 2)"#;
        assert_eq!(["NM-NM", "NM--NM"].map(|row| penalty(gap, row)), [1, 0]);
        assert_eq!(penalty("WholeWeekends", "-----NM"), 0);
        assert_eq!(penalty("SameShiftAllWeekend", "-----NM"), 0);
        assert_eq!(penalty(r#"NotFollowedBy(first: Shift("N"), then: Work)"#, "NM-"), 0);
    }
    let told = two_cells().rule(r#"Run(of: Group("nights"), most: 1)"#, "Low").says(&["NMNMNM-"]);
    assert_eq!(told, "Ana has 3 nights in a row, 1 to 6 March. The limit is 1.");
}

#[test]
fn cover_counts_a_night_in_two_cells_once_and_through_midnight() {
    let ward = two_cells().add("cover", r#"(of: Throughout("22:00", "06:00"), min: (1, Low))"#);
    assert_eq!(ward.penalty(&["NM-"]), 2);
    assert_eq!(two_cells().add("cover", "(of: AnyShift, min: (1, Low))").penalty(&["NMD"]), 1);
}

#[test]
fn typing_or_pasting_half_a_night_writes_the_whole_of_it() {
    assert_eq!(typed("DDDD", "?N"), ("DNMD".to_owned(), None));
    assert_eq!(typed("DDDD", "??M"), ("DNMD".to_owned(), None));
    assert_eq!(typed("DNMD", "?D"), ("DD-D".to_owned(), None));
    assert_eq!(typed("DNMD", "??D"), ("D-DD".to_owned(), None));
    assert_eq!(typed("DNMD", "N"), ("NM-D".to_owned(), None));
    assert_eq!(typed("----", "NNNN"), ("NMNM".to_owned(), Some(Remark::NightsCompleted(2))));
    let no_room = Some(Remark::NoRoomForNight(Cell { nurse: 0, day: 0 }));
    assert_eq!(typed("DA--", "N"), ("DA--".to_owned(), no_room));
}

#[test]
fn no_run_of_edits_parts_a_night() {
    for seed in 0..60 {
        let dice = &mut Dice::new(seed);
        let sketch = dice.pick(&[two_cells(), Sketch::new().calendar("morning_after: NoDayOff")]);
        let mut ward = sketch.check(&["-------"; 3]).ward;
        for step in 0..40 {
            let first = Cell { nurse: dice.roll(0..=2), day: dice.roll(0..=6) };
            let days = first.day..dice.roll(first.day + 1..=7).min(first.day + 3);
            let chosen: Vec<Cell> = days.clone().map(|day| Cell { day, ..first }).collect();
            let codes: Vec<_> =
                chosen.iter().map(|&it| (it, dice.code(ward.written_codes()))).collect();
            let before = ward.clone();
            match dice.roll(0..=5) {
                0 | 1 => {
                    cells::fill(&mut ward, &codes, dice.pick(&[Pins::Keep, Pins::Rewrite]));
                }
                2 => drop(cells::mark_absent(
                    &mut ward,
                    &chosen,
                    Shift { code: "K".into(), ..Shift::default() },
                )),
                3 => drop(cells::book(
                    &mut ward,
                    &chosen.iter().map(|&it| (it, None)).collect::<Vec<_>>(),
                )),
                _ => {
                    let target = Cell { nurse: dice.roll(0..=2), day: dice.roll(0..=6) };
                    let swap = Swap::towards(first.nurse, days, target);
                    let weighed = swap.weigh(&ward, &Model::new(&ward).unwrap(), &ward.grid());
                    weighed.into_iter().for_each(|it| cells::promise(&mut ward, &it.codes));
                }
            }
            // A night before a promised day off is a choice that the rules then show.
            let is_chosen = ward.morning_after().is_some();
            let violations = assess(&Model::new(&ward).unwrap(), &ward.grid()).violations;
            let is_parted = violations.iter().any(|it| it.origin == Origin::WholeNight);
            assert!(
                !is_parted && (is_chosen || is_whole(&ward)),
                "seed {seed}, step {step}: {:?} became {:?}",
                rows(&before),
                rows(&ward)
            );
        }
    }
}

#[test]
fn a_swap_of_one_half_takes_both_and_whatever_those_touch() {
    let ward = two_cells().check(&["DNMD-", "--NM-"]).ward;
    let swap = Swap::Nurses { one: 0, other: 1, days: 1..2 };
    let weighed = swap.weigh(&ward, &Model::new(&ward).unwrap(), &ward.grid()).unwrap();
    assert_eq!(weighed.swap, Swap::Nurses { one: 0, other: 1, days: 1..4 });
}

#[test]
fn sickness_takes_the_whole_night_and_so_does_its_cover() {
    let sketch =
        two_cells().add("cover", r#"(of: Shift("N"), on: Date("2027-03-02"), min: (1, Must))"#);
    let mut ward = sketch.check(&["-NM-", "DDDD"]).ward;
    let before = ward.grid();
    cells::mark_absent(
        &mut ward,
        &[Cell { nurse: 0, day: 2 }],
        Shift { code: "K".into(), ..Shift::default() },
    );
    assert_eq!(Totals::of(&ward, &ward.grid())[0].minutes, 2 * 435);
    let absence =
        Absence { model: Model::new(&ward).unwrap().into(), ward: ward.clone(), before, from: 0 };
    cells::promise(&mut ward, &absence.offers(&Default::default()).ways[0].codes);
    assert_eq!(rows(&ward), ["-KK-", "DNMD"]);
}

#[test]
fn a_night_on_the_last_day_is_finished_in_the_next_period() {
    let ward = two_cells().check(&["--N", "---"]).ward;
    let next = next_period(&ward, &Model::new(&ward).unwrap(), following(ward.period).last);
    let domains = Model::new(&next).unwrap().domains;
    let second = next.code("M").unwrap();
    assert_eq!(domains[Cell { nurse: 0, day: 0 }], second.into());
    assert!(!domains[Cell { nurse: 1, day: 0 }].contains(second));
}

#[test]
fn no_method_parts_a_night_however_little_time_it_has() {
    use crate::solve::{self, Task, tests::effort};
    let cover = r#"cover: [(of: Shift("N"), min: (1, Must)), (of: Shift("M"), min: (2, Must))]"#;
    let more = (
        r#"(id: "ada", name: "Ada"),"#,
        r#"(id: "ada", name: "Ada"), (id: "b", name: "B"), (id: "c", name: "C"),"#,
    );
    let Opened { mut ward, model } = open("night-in-two-cells", &[JOINED, with(cover), more]);
    let model = std::sync::Arc::new(model);
    let start = ward.clone();
    for solver in solve::all() {
        for moves in [30, 3000] {
            let task =
                Task { threads: 1, ..Task::for_ward(&start, model.clone(), effort(solver, moves)) };
            ward.set_grid(&solve::run(solver, &task).roster);
            assert!(is_whole(&ward), "{}: {:?}", solver.name(), rows(&ward));
        }
    }
}
