//! One language's messages, and the wording of a [`Text`] from them.

use std::borrow::Cow;

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use include_dir::{Dir, include_dir};

use super::formats::Formats;
use super::value::{Node, Slots};
use super::{Joiner, Piece, Text};

pub(super) static LOCALES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/assets/locales");

/// Encloses the name of a blank. Unicode keeps this code point out of all text.
const BLANK_MARK: char = '\u{fdd0}';

/// Rewrites the language's own words, and leaves the user's alone.
pub(super) type Respelling = fn(&str) -> Cow<'_, str>;

pub struct Catalogue {
    bundle: FluentBundle<FluentResource>,
    formats: Formats,
    respell: Respelling,
}

impl Catalogue {
    pub fn load(code: &str) -> Self {
        let mut bundle = FluentBundle::new(code.parse().into_iter().collect());
        // The marks that isolate right-to-left text would show as boxes in egui and in terminals.
        bundle.set_use_isolating(false);
        bundle.add_function("BLANK", blank).ok();
        bundle.add_function("CAPITAL", capital).ok();
        for file in LOCALES.get_dir(code).into_iter().flat_map(Dir::files) {
            let source = file.contents_utf8().unwrap_or_default().to_owned();
            // The tests refuse a file with mistakes. Fluent keeps the messages around them.
            let resource = FluentResource::try_new(source).unwrap_or_else(|(rest, _)| rest);
            bundle.add_resource_overriding(resource);
        }
        let locale = format(&bundle, "locale", None, None).unwrap_or_default();
        Self { bundle, formats: Formats::new(&locale), respell: |text| text.into() }
    }

    #[cfg(test)]
    pub fn respelt(mut self, respell: Respelling) -> Self {
        self.bundle.set_transform(Some(respell));
        Self { respell, ..self }
    }

    pub fn word(&self, text: &Text) -> String {
        match &text.0 {
            Node::Verbatim(text) => text.to_string(),
            Node::Integer(number) => number.to_string(),
            Node::Decimal { digits, places } => self.formats.decimal(*digits, *places),
            Node::Date(moment, style) => (self.respell)(&self.formats.date(*moment, *style)).into(),
            Node::List(items, joiner) => self.list(items, *joiner),
            Node::Message { id, attribute, slots } => self.message(id, *attribute, slots),
        }
    }

    pub fn pieces(&self, text: &Text) -> Vec<Piece> {
        let piece = |(position, part): (usize, &str)| match part.trim() {
            "" => None,
            name if position % 2 == 1 => Some(Piece::Blank(name.to_owned())),
            words => Some(Piece::Words(words.to_owned())),
        };
        self.word(text).split(BLANK_MARK).enumerate().filter_map(piece).collect()
    }

    fn message(&self, id: &str, attribute: Option<&str>, slots: &Slots) -> String {
        let (id, attribute) = id.split_once('.').map_or((id, attribute), |(id, of)| (id, Some(of)));
        let mut arguments = FluentArgs::with_capacity(slots.len());
        for (name, value) in slots {
            match &value.0 {
                Node::Integer(number) => arguments.set(*name, *number),
                Node::Verbatim(text) => arguments.set(*name, &**text),
                _ => arguments.set(*name, self.word(value)),
            }
        }
        let worded = format(&self.bundle, id, attribute, Some(&arguments));
        debug_assert!(worded.is_some(), "there is no message {id} with {attribute:?}");
        worded.unwrap_or_else(|| id.to_owned())
    }

    fn list(&self, items: &[Text], joiner: Joiner) -> String {
        let mut items: Vec<String> = items.iter().map(|item| self.word(item)).collect();
        let between = |id: &str| self.message(id, None, &Vec::new());
        let last_joiner = match joiner {
            Joiner::And => "list-and",
            Joiner::Or => "list-or",
            Joiner::Commas => return items.join(&between("list-comma")),
            Joiner::Semicolons => return items.join(&between("list-semicolon")),
            Joiner::Sentences => return items.join(&between("list-sentences")),
            Joiner::Dots => return items.join("  ·  "),
            Joiner::Spaces => return items.join(" "),
            Joiner::Lines => return items.join("\n"),
        };
        let last = items.pop().unwrap_or_default();
        if items.is_empty() {
            return last;
        }
        let first = items.join(&between("list-comma"));
        self.message(last_joiner, None, &vec![("first", first.into()), ("last", last.into())])
    }
}

fn format(
    bundle: &FluentBundle<FluentResource>,
    id: &str,
    attribute: Option<&str>,
    arguments: Option<&FluentArgs<'_>>,
) -> Option<String> {
    let message = bundle.get_message(id)?;
    let pattern = match attribute {
        Some(attribute) => message.get_attribute(attribute)?.value(),
        None => message.value()?,
    };
    let mut errors = Vec::new();
    let worded = bundle.format_pattern(pattern, arguments, &mut errors).into_owned();
    debug_assert!(errors.is_empty(), "the message {id} cannot be worded: {errors:?}");
    Some(worded)
}

/// `{ BLANK("name") }`: the place of a field in a sentence of the window.
fn blank<'a>(arguments: &[FluentValue<'a>], _: &FluentArgs<'_>) -> FluentValue<'a> {
    match arguments {
        [FluentValue::String(name)] => format!("{BLANK_MARK}{name}{BLANK_MARK}").into(),
        _ => FluentValue::Error,
    }
}

/// `{ CAPITAL($slot) }`: for a slot that begins a sentence or a heading.
fn capital<'a>(arguments: &[FluentValue<'a>], _: &FluentArgs<'_>) -> FluentValue<'a> {
    match arguments {
        [FluentValue::String(text)] => {
            let mut letters = text.chars();
            let first = letters.next().into_iter().flat_map(char::to_uppercase);
            first.chain(letters).collect::<String>().into()
        }
        [number] => number.clone(),
        _ => FluentValue::Error,
    }
}
