//! Finds words in the window that do not come from the catalogue.
//!
//! The pseudo-language has no ASCII letters, and nor has the ward that is used here. A tour works
//! the window in English, and after each step has it drawn in the pseudo-language. Any ASCII letter
//! that is then painted, or read to a screen reader, has either bypassed the catalogue or was worded
//! before it was stored, and would survive a change of language.

mod tours;

use std::collections::BTreeSet;

use egui::Shape;

use super::*;
use crate::app::action::ACTIONS;
use crate::solve;
use crate::text::Language;
use crate::text::pseudo::{has_bypassed_the_catalogue, respell};

/// The only words that are the same in every language, besides paths and the names of keys, methods
/// and a spreadsheet's cells: the endings of files, and the name of `settings.ron`.
const IN_FILE_NAMES: [&str; 7] = ["ron", "bak", "csv", "pdf", "xlsx", "ics", "settings"];

/// Large, since whatever is scrolled out of view is not painted.
const SCREEN: egui::Vec2 = egui::vec2(2200.0, 1600.0);

/// These are quoted as their authors wrote them.
const LICENCES: [&str; 2] = [
    include_str!("../../../../assets/fonts/LICENSE-Inter.txt"),
    include_str!("../../../../assets/fonts/LICENSE-Phosphor.txt"),
];

/// The message of a panic is for a programmer, and is passed on as it is.
const PANIC: &str = "this method always fails";

/// Respells what stands between « and »: the user's own text.
fn own(text: &str) -> String {
    let parts = text.split(['«', '»']).enumerate();
    parts.map(|(at, part)| if at % 2 == 1 { respell(part) } else { part.into() }).collect()
}

struct Tour {
    window: Window,
    /// Each text that failed, after the step at which it was first seen.
    found: Vec<(String, String)>,
    seen: BTreeSet<String>,
}

impl Tour {
    fn new() -> Self {
        let mut window = Window::new();
        window.harness.set_size(SCREEN);
        window.settle();
        Self { window, found: Vec::new(), seen: BTreeSet::new() }
    }

    fn on_ward() -> Self {
        let mut tour = Self::new();
        tour.open("«small».ron", include_str!("ward.ron"));
        tour
    }

    /// A label as the window now has it. It is given in English, with the user's text in « ».
    fn label(english: &str) -> String {
        match Language::current() {
            Language::PSEUDO => respell(&english.replace(['«', '»'], "")).into(),
            _ => own(english),
        }
    }

    /// For steps that give something a name, which is rightly saved in the language of that moment.
    fn naming(&mut self, steps: impl FnOnce(&mut Self)) {
        Language::PSEUDO.speak();
        self.window.settle();
        steps(self);
        Language::ENGLISH.speak();
        self.window.settle();
    }

    fn step(&mut self, name: &str, step: impl FnOnce(&mut Window)) {
        step(&mut self.window);
        self.look(name);
    }

    fn open(&mut self, name: &str, text: &str) {
        self.step(name, |window| window.open(&window.write(&own(name), &own(text))));
    }

    /// Clicks each of these in turn.
    fn click(&mut self, labels: &[&str]) {
        for label in labels {
            self.step(label, |window| window.click(&Self::label(label)));
        }
    }

    fn press(&mut self, modifiers: Modifiers, key: Key) {
        self.step(key.name(), |window| window.press(modifiers, key));
    }

    fn escape(&mut self) {
        self.press(Modifiers::NONE, Key::Escape);
    }

    fn select(&mut self, from: &str, to: &str) {
        self.step(from, |window| window.drag(&Self::label(from), &Self::label(to)));
    }

    /// Pastes into the selection or the field in focus.
    fn paste(&mut self, text: &str) {
        self.step(text, |window| window.send(Event::Paste(own(text))));
    }

    fn enter(&mut self, cell: &str, codes: &str) {
        self.select(cell, cell);
        self.paste(codes);
    }

    fn fill(&mut self, field: &str, text: &str) {
        self.step(field, |window| window.fill(&Self::label(field), &own(text)));
    }

    fn wait_for(&mut self, text: &str) {
        self.step(text, |window| window.wait_until(|window| window.shows(&Self::label(text))));
    }

    /// Rests the pointer on a part of the grid until its tooltip shows.
    fn hover(&mut self, start: &str) {
        self.step(start, |window| {
            let label = Self::label(start);
            let mut found = window.harness.get_all_by_label_contains(&label);
            let is_on_grid = |node: &Node<'_>| {
                let role = node.accesskit_node().role();
                matches!(role, Role::GridCell | Role::RowHeader | Role::ColumnHeader)
            };
            let centre = found.find(is_on_grid).unwrap().rect().center();
            drop(found);
            window.harness.hover_at(centre);
            window.harness.run_steps(20);
        });
    }

    /// Checks the window in the pseudo-language.
    fn look(&mut self, step: &str) {
        let language = Language::current();
        Language::PSEUDO.speak();
        self.check_frame(step);
        language.speak();
        self.window.settle();
    }

    /// The same, with egui showing every tooltip, list and folded part at once.
    fn look_everywhere(&mut self) {
        let show_all = |window: &Window, shows_all: bool| {
            window.harness.ctx.memory_mut(|memory| memory.set_everything_is_visible(shows_all));
        };
        let language = Language::current();
        Language::PSEUDO.speak();
        show_all(&self.window, true);
        self.check_frame("with everything shown");
        show_all(&self.window, false);
        language.speak();
        self.window.settle();
    }

    fn check_frame(&mut self, step: &str) {
        self.window.harness.run_steps(2);
        let mut texts = vec![self.window.harness.state().title.clone()];
        for clipped in &self.window.harness.output().shapes {
            painted_texts(&clipped.shape, &mut texts);
        }
        for node in self.window.harness.query_all_by(|_| true) {
            let node = node.accesskit_node();
            // A run is one line of its parent's text, and may begin in the middle of a path.
            if node.role() != Role::TextRun {
                let placeholder = node.placeholder().map(str::to_owned);
                texts.extend(
                    [node.label(), node.value(), node.description(), placeholder]
                        .into_iter()
                        .flatten(),
                );
            }
        }
        for text in texts {
            if self.seen.insert(text.clone()) && self.is_english(&text) {
                self.found.push((step.to_owned(), text));
            }
        }
    }

    fn is_english(&self, text: &str) -> bool {
        if !has_bypassed_the_catalogue(text) || LICENCES.contains(&text) {
            return false;
        }
        if is_a_place(text) {
            return false;
        }
        let ctx = &self.window.harness.ctx;
        let mut keys: Vec<String> =
            ACTIONS.iter().map(|info| crate::app::outbox::keys(ctx, info.action)).collect();
        keys.sort_by_key(|keys| std::cmp::Reverse(keys.len()));
        let text = keys
            .iter()
            .fold(without_paths(text).replace(PANIC, ""), |text, keys| text.replace(keys, ""));

        let is_cell = |word: &str| {
            let column = word.trim_end_matches(|letter: char| letter.is_ascii_digit());
            column.len() == 1 && column.starts_with(|letter: char| letter.is_ascii_uppercase())
        };
        let is_free = |word: &str| {
            let word = word.trim_end_matches(':');
            IN_FILE_NAMES.contains(&word) || solve::find(word).is_some() || is_cell(word)
        };
        let mut words =
            text.split(|letter: char| !letter.is_alphanumeric() && !":-".contains(letter));
        words.any(|word| has_bypassed_the_catalogue(word) && !is_free(word))
    }

    #[track_caller]
    fn finish(self) {
        let lines: Vec<String> =
            self.found.iter().map(|(step, text)| format!("{text:?}, at {step:?}")).collect();
        assert!(lines.is_empty(), "these are not from the catalogue:\n{}", lines.join("\n"));
    }
}

/// Regions and time zones have their names from tables of their own.
fn is_a_place(text: &str) -> bool {
    let is_region =
        |it: &crate::ward::Region| text.starts_with(it.country) && text.ends_with(it.name);
    crate::ward::Region::all().iter().any(is_region)
        || jiff::tz::db().get(&text.replace(' ', "_")).is_ok()
}

fn painted_texts(shape: &Shape, texts: &mut Vec<String>) {
    match shape {
        Shape::Text(text) => texts.push(text.galley.text().to_owned()),
        Shape::Vec(shapes) => shapes.iter().for_each(|shape| painted_texts(shape, texts)),
        _ => {}
    }
}

/// Every path in these tests lies in the system's temporary folder.
fn without_paths(text: &str) -> String {
    let root = std::env::temp_dir().components().collect::<PathBuf>().display().to_string();
    let words = text.split(' ').filter(|word| !word.contains(&root));
    words.collect::<Vec<_>>().join(" ")
}

#[test]
fn a_tour_finds_words_that_are_written_in_the_code_or_stored_in_english() {
    let mut tour = Tour::on_ward();
    let stored = crate::text::text!("window-review-kept").to_string();
    for text in ["Qwerty zyx", &stored] {
        tour.step("a notice", |window| window.apply(Command::Notify(text.into())));
        assert_eq!(tour.found.pop(), Some(("a notice".to_owned(), text.to_owned())));
    }
}

#[test]
fn the_help_of_the_program_is_from_the_catalogue() {
    Language::PSEUDO.speak();
    let help = crate::app::launch::arguments().render_help().to_string();
    let flags = ["wardrota [FILE]", "[FILE]", "-h, --help", "-V, --version"];
    let words = flags.iter().fold(help, |help, flag| help.replace(flag, ""));
    assert!(words.contains(&*respell("roster editor")), "{words}");
    assert!(!has_bypassed_the_catalogue(&words), "{words}");
}
